namespace NonparamPS.Readers;

/// <summary>Streams the records of one file. Every failure is a <see cref="ReadException"/>.</summary>
internal abstract class RecordReader : IRecord, IDisposable
{
    public abstract Place Place { get; }

    /// <summary>How much of the file has been read, from 0 to 1.</summary>
    public abstract double Progress { get; }

    public abstract Cell this[int column] { get; }

    public static RecordReader Open(string path, FileRequest request) => throw new NotImplementedException();

    public abstract bool Read();

    /// <summary>
    /// The whole current record: a string, number, Boolean or null for a bare value, otherwise a list of name and value pairs
    /// (<c>KeyValuePair&lt;string, object?&gt;[]</c>), whose values may nest the same way or be <c>object?[]</c>.
    /// </summary>
    public abstract object? Whole();

    public abstract void Dispose();
}
