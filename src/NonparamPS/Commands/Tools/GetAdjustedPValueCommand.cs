namespace NonparamPS.Commands;

[Cmdlet(VerbsCommon.Get, "AdjustedPValue")]
[OutputType(typeof(double), typeof(TestResult))]
public sealed partial class GetAdjustedPValueCommand : StatCommand, IAdjusted
{
    private readonly List<object?> items = [];

    [Parameter(ValueFromPipeline = true, Position = 0)]
    public object? InputObject { get; set; }

    private protected override void Prepare() =>
        ForbidUnless(
            !MyInvocation.ExpectingInput,
            "without pipeline input. To choose the method, name it with -Adjust",
            nameof(InputObject)
        );

    private protected override void Take() => items.AddRange(Cells.Unroll(InputObject).Cast<object?>());

    private protected override void Finish()
    {
        List<double?> values = [.. items.Select(PValueItems.Read)];
        var adjusted = new Queue<double>(Multiplicity.Adjust([.. values.OfType<double>()], Adjust));
        Warn(new Omissions { Missing = values.Count - adjusted.Count }.Warning());
        List<object?> copies =
        [
            .. items.Select(
                (item, i) => values[i] is null ? (Cells.IsScalar(item) ? null : item) : PValueItems.Copy(item!, adjusted.Dequeue())
            ),
        ];
        WriteAll(
            copies.All(copy => copy is TestResult) ? Views.Assign([.. copies.Cast<StatResult>()], Terminal.ScreenWidth(this)) : copies!
        );
    }
}
