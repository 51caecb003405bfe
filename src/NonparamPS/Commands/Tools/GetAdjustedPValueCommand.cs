namespace NonparamPS.Commands;

[Cmdlet(VerbsCommon.Get, "AdjustedPValue")]
[OutputType(typeof(double), typeof(TestResult))]
public sealed class GetAdjustedPValueCommand : StatCommand
{
    private static readonly string[] Redecided =
    [
        nameof(TestResult.AdjustedPValue),
        nameof(TestResult.Significant),
        nameof(TestResult.Conclusion),
        nameof(ComparisonResult.Verdict),
    ];
    private readonly List<object?> items = [];

    [Parameter(ValueFromPipeline = true, Position = 0)]
    public object? InputObject { get; set; }

    [Parameter]
    [OneChoice]
    public Adjustment Adjust { get; set; }

    private protected override void Take() => items.AddRange(Cells.Unroll(InputObject).Cast<object?>());

    private protected override void Finish()
    {
        List<double?> values = [.. items.Select(PValueOf)];
        var adjusted = new Queue<double>(Multiplicity.Adjust([.. values.OfType<double>()], Adjust));
        Warn(new Omissions { Missing = values.Count - adjusted.Count }.Warning());
        List<object?> copies =
        [
            .. items.Select((item, i) => values[i] is null ? (Cells.IsScalar(item) ? null : item) : Copy(item!, adjusted.Dequeue())),
        ];
        WriteAll(
            copies.All(copy => copy is TestResult) ? Views.Dress([.. copies.Cast<StatResult>()], Terminal.ScreenWidth(this)) : copies!
        );
    }

    private static double? PValueOf(object? item, int index)
    {
        var record = new ObjectRecord([Selector.Of(nameof(InputObject), nameof(TestResult.PValue))], "the input");
        record.Skip(index);
        record.Load(item, scalarsStandAlone: true).Require(0);
        var column = new NumberColumn(null);
        var reading = column.Read(record[0], record);
        column.Finish(related: true);
        return reading.Kind < ReadingKind.Invalid ? null
            : reading.Kind == ReadingKind.Number && column.Value(reading) is >= 0 and <= 1 and var p ? p
            : throw new ReadException(
                ReadError.InvalidNumber,
                $"{NumberColumn.Describe(record[0], record.Place)} is not a p-value, which lies between 0 and 1."
            );
    }

    /// <summary>An object that is only a copy of a result, from remoting or a file, loses the verdict and conclusion that no longer hold.</summary>
    private static object Copy(object item, double adjusted)
    {
        if (Cells.IsScalar(item) || Cells.Unwrap(item) is TestResult)
        {
            return (Cells.Unwrap(item) as TestResult)?.WithAdjustedPValue(adjusted) ?? (object)adjusted;
        }

        var copy = new PSObject();
        void Set(string name, object? value) => copy.Members.Add(new PSNoteProperty(name, value));
        foreach (var name in Selector.NamesOf(item).Except(Redecided, StringComparer.OrdinalIgnoreCase))
        {
            Set(name, Selector.Exactly(name).TryRead(item, default, out var value) ? value : null);
        }

        Set(nameof(TestResult.AdjustedPValue), adjusted);
        Set(
            nameof(TestResult.Significant),
            adjusted <= Arguments.Amount(copy.Properties[nameof(TestResult.Alpha)]?.Value ?? 0.05, nameof(TestResult.Alpha)).WithPoint
        );
        return copy;
    }
}
