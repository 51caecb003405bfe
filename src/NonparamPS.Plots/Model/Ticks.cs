using NonparamPS.Engine;

namespace NonparamPS.Plots;

internal sealed record Tick(double Share, string Label);

/// <summary>Round numbers along an axis.</summary>
internal static class Ticks
{
    private const int Most = 10;

    private static readonly double[] RoundDigits = [1, 2, 5];

    /// <summary>As many as fit on an axis of this length when each label needs the given room.</summary>
    public static IReadOnlyList<Tick> Fitting(Axis axis, double length, Func<string, double> room)
    {
        bool Fit(List<Tick> ticks) =>
            ticks.Zip(ticks.Skip(1), (a, b) => (b.Share - a.Share) * length >= (room(a.Label) + room(b.Label)) / 2).All(apart => apart);
        var choices = (axis.Scale.IsLogarithmic ? Ratios(axis).Where(ticks => ticks.Count >= 2) : []).Concat(Steps(axis));
        return choices.FirstOrDefault(ticks => ticks.Count is > 0 and <= Most + 1 && Fit(ticks)) ?? Labelled(axis, [axis.Low], 5);
    }

    private static IEnumerable<List<Tick>> Steps(Axis axis)
    {
        var finest = Math.Max(axis.IsWhole ? 1 : 1e-307, (axis.High / (Most + 2)) - (axis.Low / (Most + 2)));
        var decade = Math.Floor(Math.Log10(finest));
        var size = Math.Max(Math.Abs(axis.Low), Math.Abs(axis.High));
        return from power in Enumerable.Range((int)decade, 3)
               from digit in RoundDigits
               let step = digit * Math.Pow(10, power)
               where step >= finest && size / step < 1e15
               let first = Math.Floor(axis.Low / step)
               let digits = (int)Search.Clamp(Math.Ceiling(Math.Log10(size / step)) + 1, 5, 15)
               select Labelled(axis, Enumerable.Range(0, Most + 5).Select(i => (first + i) * step), digits);
    }

    private static IEnumerable<List<Tick>> Ratios(Axis axis)
    {
        var first = (int)Math.Floor(Math.Log10(axis.Scale.Knee > 0 ? axis.Scale.Knee : axis.Low));
        var powers = Enumerable.Range(first, Math.Max(0, 2 + (int)Math.Log10(Math.Max(-axis.Low, axis.High)) - first)).ToList();
        List<Tick> At(double[] digits, int stride, int offset)
        {
            var sizes = powers
                .Where(power => (power - offset) % stride == 0)
                .SelectMany(power => digits.Select(digit => digit * Math.Pow(10, power)))
                .Where(size => size >= axis.Scale.Knee)
                .ToList();
            return Labelled(axis, [.. sizes.Select(size => -size).Reverse(), 0, .. sizes], 5);
        }

        return Enumerable
            .Range(0, 9)
            .SelectMany(doublings => new[] { At([1], 1 << doublings, 0), At([1], 1 << doublings, 1) })
            .Prepend(At(RoundDigits, 1, 0));
    }

    private static List<Tick> Labelled(Axis axis, IEnumerable<double> values, int digits) =>
        [
            .. values
                .Where(value => axis.Shows(value) || value == axis.Low)
                .Select(value => new Tick(axis.Share(value), Words.Number(value, digits))),
        ];
}
