namespace NonparamPS.Engine;

/// <summary>Neighbouring observations, in no order: either each on its own, or values with how many observations each stands for.</summary>
internal sealed class Batch(ArraySegment<double> values, int[]? counts = null)
{
    private readonly double[] array = values.Array!;
    private readonly int offset = values.Offset;

    public ArraySegment<double> Values { get; } = values;

    public int[]? Counts { get; } = counts;

    public long N { get; } = counts?.Sum() ?? values.Count;

    public double Value(int index) => array[offset + index];

    public int Count(int index) => Counts is null ? 1 : Counts[index];

    /// <summary>The sums of a function's distances from an origin, and of their squares.</summary>
    public (double Sum, double Squares) Moments(Func<double, double> function, double origin)
    {
        var sum = 0.0;
        var squares = 0.0;
        for (var i = 0; i < Values.Count; i++)
        {
            var distance = function(Value(i)) - origin;
            sum += Count(i) * distance;
            squares += Count(i) * distance * distance;
        }

        return (sum, squares);
    }
}
