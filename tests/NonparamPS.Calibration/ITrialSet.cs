namespace NonparamPS.Calibration;

/// <summary>Rows of the table of false alarms. Every class that implements this is found and run.</summary>
internal interface ITrialSet
{
    IEnumerable<Trial> Trials { get; }
}
