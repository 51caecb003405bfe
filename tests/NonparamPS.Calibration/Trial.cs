namespace NonparamPS.Calibration;

/// <summary>Whether one replicate raised a false alarm or missed the truth, and how often it said that it might.</summary>
internal readonly record struct Draw(bool Erred, double Allowed);

/// <summary>One row of the table. A slow one has its samples of 1,000 thinned to a fraction of the replicates.</summary>
internal sealed record Trial(string Name, Data Takes, Func<World, Draw> Run, int Thinning = 1);
