namespace NonparamPS.Engine;

/// <summary>Neighbouring observations, in no order: either each on its own, or the distinct values with how often each occurred.</summary>
internal readonly struct Batch(ArraySegment<double> values, int[]? counts = null)
{
    public ArraySegment<double> Values => values;

    public int[]? Counts => counts;

    public long N { get; } = counts?.Sum() ?? values.Count;

    public double First => values.Array![values.Offset];

    /// <summary>The sums of a function's distances from an origin, and of their squares.</summary>
    public (double Sum, double Squares) Moments(Func<double, double> function, double origin)
    {
        var array = values.Array!;
        var sum = 0.0;
        var squares = 0.0;
        for (var i = 0; i < values.Count; i++)
        {
            var distance = function(array[values.Offset + i]) - origin;
            var weighted = counts is null ? distance : counts[i] * distance;
            sum += weighted;
            squares += weighted * distance;
        }

        return (sum, squares);
    }
}
