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

        var known = new HashSet<string>(levels, StringComparer.OrdinalIgnoreCase);
        foreach (var item in order)
        {
            // Among versions 1.10 is not 1.1, so the text as typed comes first.
            var typed = Arguments.AsTyped(item ?? "");
            var name = known.Contains(typed) ? typed : Cells.LabelOf(item ?? "");
            if (!known.Contains(name))
            {
                throw AnalysisException.InvalidParameter(
                    $"-Order names {Words.Quote(typed)}, which is not a level. The levels are: {ColumnName.List(levels)}."
                );
            }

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
}
