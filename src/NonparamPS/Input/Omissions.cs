namespace NonparamPS.Commands;

/// <summary>Counts the rows that were left out, for the one warning that reports them all.</summary>
internal sealed class Omissions
{
    public long Missing { get; set; }

    public long Invalid { get; set; }

    public long WithoutLevel { get; set; }

    public string? FirstInvalid { get; set; }

    public string? Warning()
    {
        string?[] parts =
        [
            Missing > 0 ? Words.Count(Missing, "missing value") : null,
            Invalid > 0 ? $"{Words.Count(Invalid, "unreadable value")} (the first is {FirstInvalid})" : null,
            WithoutLevel > 0 ? $"{Words.Count(WithoutLevel, "row")} with no -CompareBy level" : null,
        ];
        return parts.Any(part => part is not null) ? $"Skipped {string.Join(" and ", parts.OfType<string>())}." : null;
    }
}
