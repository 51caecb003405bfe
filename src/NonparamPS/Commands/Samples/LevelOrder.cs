using System.Globalization;

namespace NonparamPS.Commands;

/// <summary>The argument of -Order, which must name each level once.</summary>
internal sealed class LevelOrder
{
    private readonly Dictionary<string, int> places = new(StringComparer.OrdinalIgnoreCase);

    public LevelOrder(object?[] order, IReadOnlyList<string> levels)
    {
        // Without any level there are no data, which the test itself will say.
        if (levels.Count == 0)
        {
            return;
        }

        foreach (var item in order)
        {
            var name = Find(item ?? "", levels);
            if (places.ContainsKey(name))
            {
                throw AnalysisException.InvalidParameter($"-Order names {Words.Quote(name)} twice. Name each level once.");
            }

            places.Add(name, places.Count);
        }

        if (levels.FirstOrDefault(level => !places.ContainsKey(level)) is { } missing)
        {
            throw AnalysisException.InvalidParameter(
                $"-Order does not name the level {Words.Quote(missing)}. Add it, or leave its rows out with -Where."
            );
        }
    }

    public IReadOnlyList<Tally> Sort(IReadOnlyList<Tally> levels) => [.. levels.OrderBy(level => places[level.Origin.Level!])];

    /// <summary>In a list, PowerShell has already made 1.1 of 1.10, so a number stands for whichever level equals it.</summary>
    private static string Find(object item, IReadOnlyList<string> levels)
    {
        var label = Cells.LabelOf(item);
        var number = Cells.Unwrap(item) is int or long or double or decimal ? AsNumber(label) : null;
        bool IsNamed(string level) =>
            level.Equals(label, StringComparison.OrdinalIgnoreCase) || (number is not null && AsNumber(level) == number);
        List<string> found = [.. levels.Where(IsNamed)];
        return found.Count switch
        {
            1 => found[0],
            0 => throw AnalysisException.InvalidParameter(
                $"-Order names {Words.Quote(label)}, which is not a level. The levels are: {ColumnName.List(levels)}."
            ),
            _ => throw AnalysisException.InvalidParameter(
                $"The number {label} in -Order could be any of {ColumnName.List(found)}. Put it in quotes."
            ),
        };
    }

    private static decimal? AsNumber(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;
}
