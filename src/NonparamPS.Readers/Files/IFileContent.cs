namespace NonparamPS.Readers;

/// <summary>An open file, as bytes or as text.</summary>
internal interface IFileContent : IDisposable
{
    FileReport Report { get; }

    /// <summary>How much has been read, from 0 to 1.</summary>
    double Progress { get; }
}
