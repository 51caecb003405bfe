namespace NonparamPS.Readers;

/// <summary>A list of numbers that stands on one line, as <c>-join ','</c> writes it.</summary>
internal sealed class OneLineReader : FieldReader
{
    /// <summary>Two numbers around a comma are more likely one.</summary>
    private const int FewestAroundCommas = 3;
    private readonly string[] items;
    private int next;

    private OneLineReader(TextSource source, FileRequest request, string[] items)
        : base(source, request)
    {
        this.items = items;
        Report.Format = "a list";
        Line = source.NextLine;
        Columns.Bind([""]);
    }

    /// <summary>Null unless the file is such a line, and its only value is wanted.</summary>
    public static OneLineReader? TryOpen(TextSource source, FileRequest request, string head)
    {
        var line = head.Trim();
        if (!request.Columns.Contains(null) || line.IndexOf('\n') >= 0 || source.Peek(head.Length + 1).Length > head.Length)
        {
            return null;
        }

        var isOneNumber = NumberText.Read(line.AsSpan()).HasValue;
        foreach (var delimiter in request.Delimiter?.ToString() ?? "\t;|, ")
        {
            string[] items =
            [
                .. line.TrimEnd(delimiter).Split(delimiter).Select(item => item.Trim()).Where(item => delimiter != ' ' || item != ""),
            ];
            var mayBeOneNumber =
                request.Delimiter is null && (isOneNumber || (request.HasCulture && delimiter is ',' or ' ' && IsGrouped(items)));
            if (items.Length < 2 || !items.All(IsNumber) || (mayBeOneNumber && (request.HasCulture || items.Length < FewestAroundCommas)))
            {
                continue;
            }

            if (mayBeOneNumber)
            {
                source.Report.Warn(
                    FileWarningKind.DoubtfulCommas,
                    $"Read {source.Report.At(source.NextLine)} as {items.Length} values, though it could be one number with thousands separators. Confirm that with -Delimiter ',', or give -Culture if it is one."
                );
            }

            return new OneLineReader(source, request, items);
        }

        return null;
    }

    public override object? Whole() => items[next - 1];

    protected override bool ReadRow()
    {
        Request.Cancellation.ThrowIfCancellationRequested();
        return next++ < items.Length;
    }

    protected override Cell Field(int position) => Cell.Of(items[next - 1].AsSpan());

    private static bool IsNumber(string item) => NumberText.Read(item.AsSpan()).Kind != ReadingKind.Invalid;

    private static bool IsGrouped(string[] items) => items[0].Length <= 3 && items.Last().Split('.', ',')[0].Length == 3;
}
