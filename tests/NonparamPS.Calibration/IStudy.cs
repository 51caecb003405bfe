namespace NonparamPS.Calibration;

/// <summary>A simulation with a table of its own. Every class that implements this is found and run.</summary>
internal interface IStudy
{
    /// <summary>The table's heading, and the name that selects it on the command line.</summary>
    string Name { get; }

    /// <summary>The quick form is part of every test run, so it should take a few seconds.</summary>
    Table Run(bool quick);
}
