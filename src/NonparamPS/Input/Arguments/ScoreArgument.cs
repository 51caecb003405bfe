namespace NonparamPS.Commands;

/// <summary>Reads -Score, which is a name or a script block.</summary>
internal static class ScoreArgument
{
    private static readonly string[] Names = Enum.GetNames(typeof(RankScore));

    public static ScoreChoice Read(object? argument) =>
        Cells.Unwrap(argument) switch
        {
            ScriptBlock script => new(null, (rank, n) => UserScript.Number(script, "Score", rank, rank, (double)n)),
            string or RankScore when Names.Contains(argument!.ToString(), StringComparer.OrdinalIgnoreCase) => new(
                LanguagePrimitives.ConvertTo<RankScore>(argument)
            ),
            _ => throw AnalysisException.InvalidParameter(
                $"-Score takes {string.Join(", ", Names)}, or a script block such as {{ param($Rank, $N) $Rank * $Rank }}."
            ),
        };
}
