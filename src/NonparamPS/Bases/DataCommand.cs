namespace NonparamPS.Commands;

/// <summary>A cmdlet that takes data, from the pipeline or from files.</summary>
public abstract class DataCommand : StatCommand
{
    private readonly Omissions omissions = new();
    private readonly UnitCheck units = new();
    private Plan plan = null!;
    private ObjectSource source = null!;
    private System.Globalization.CultureInfo? culture;
    private bool takesObjects;
    private bool isPiped;
    private string? durationParameter;

    private protected DataCommand() { }

    [Parameter(ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    [Parameter(Position = 0)]
    [ArgumentCompleter(typeof(Completer))]
    public object? Property { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(Completer))]
    public object?[]? GroupBy { get; set; }

    [Parameter]
    [SupportsWildcards]
    public string?[]? Path { get; set; }

    [Parameter]
    public string?[]? LiteralPath { get; set; }

    [Parameter]
    public string? Delimiter { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(Completer))]
    public object? Encoding { get; set; }

    [Parameter]
    public string? Pattern { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(Completer))]
    public object? Culture { get; set; }

    [Parameter]
    public SwitchParameter SkipInvalid { get; set; }

    private protected bool HasFiles => Has(nameof(Path)) || Has(nameof(LiteralPath));

    /// <summary>Whether any source of data was given, even an empty one.</summary>
    private protected bool HasInput => takesObjects || HasFiles;

    /// <summary>Whether the other arguments make data unnecessary.</summary>
    private protected virtual bool WorksWithoutInput => false;

    private protected sealed override void Prepare()
    {
        isPiped = MyInvocation.ExpectingInput;
        takesObjects = isPiped || Has(nameof(InputObject));
        if (isPiped && Has(nameof(InputObject)))
        {
            throw AnalysisException.InvalidParameter("Give the data through the pipeline or -InputObject, not both.");
        }

        ForbidUnless(HasFiles, "with -Path or -LiteralPath", nameof(Delimiter), nameof(Encoding), nameof(Pattern));
        ForbidUnless(Has(nameof(ILevelled.CompareBy)), "with -CompareBy", nameof(IBaselined.Baseline));
        culture = Arguments.Culture(Culture);
        plan = new(Select(nameof(Property), Property) ?? Selector.Itself(nameof(Property)))
        {
            GroupBy = Has(nameof(GroupBy)) ? [.. (GroupBy ?? [null]).Select(key => Selector.Of(nameof(GroupBy), key, culture))] : [],
            CompareBy = Select(nameof(ILevelled.CompareBy), (this as ILevelled)?.CompareBy),
            Frequency = Select(nameof(IWeighted.Frequency), (this as IWeighted)?.Frequency),
            Culture = culture,
            SkipInvalid = SkipInvalid,
        };
        plan = Configure(plan);
        source = new(new(plan, omissions, units), "the input", Progress, Cancellation);
    }

    private protected sealed override void Take()
    {
        if (takesObjects)
        {
            source.Add(
                HasFilesWithInput()
                    ? throw AnalysisException.InvalidParameter("Give the data through the pipeline or as files, not both.")
                    : InputObject,
                !isPiped
            );
        }
    }

    private protected sealed override void Finish()
    {
        if (!HasInput && !WorksWithoutInput)
        {
            throw AnalysisException.TooFew("No data were given. Pipe them in, pass them as -InputObject, or name files with -Path.");
        }

        if (HasFiles)
        {
            var files = FileSource.Resolve(
                SessionState.Path,
                Has(nameof(Path)) ? Path ?? [null] : [],
                Has(nameof(LiteralPath)) ? LiteralPath ?? [null] : []
            );
            Warn(
                new FileSource(Delimiter, Encoding, Pattern)
                    .Read(files, source.Collector, Cancellation)
                    .Select(warning => ((string?)null, (string?)warning.Message))
            );
        }

        source.Require(source.Collector.RequiredFields);
        var (reference, isGrouped) = ReadReference();
        source.Collector.Finish(reference?.UsesComma);
        reference?.Finish(source.Collector.UsesComma);
        WarnOfInput(reference);
        var baseline = Has(nameof(IBaselined.Baseline)) ? ((IBaselined)this).Baseline ?? "" : null;
        Analyse(new(plan, source.Collector, reference, isGrouped, baseline));
    }

    /// <summary>Checks the cmdlet's own arguments, and says what it wants from its input.</summary>
    private protected virtual Plan Configure(Plan shared) => shared;

    private protected abstract void Analyse(Dataset data);

    private protected Selector? Select(string parameter, object? argument) =>
        Has(parameter) ? Selector.Of(parameter, argument, culture) : null;

    /// <summary>An argument in the data's unit, or null if it was not given.</summary>
    private protected double? Amount(string parameter, object? argument)
    {
        var reading = Has(parameter) ? Arguments.Amount(argument, parameter, culture) : default;
        durationParameter = reading.Kind == ReadingKind.Duration ? parameter : durationParameter;
        return reading.HasValue ? reading.WithPoint : null;
    }

    private protected double? Share(string parameter, object? argument) => Amount(parameter, argument);

    private protected string? AsGiven(string parameter, object? argument) => Has(parameter) ? Arguments.AsTyped(argument ?? "") : null;

    private protected List<T> EachPairRows<T>(Dataset data, Func<Tally, Tally, IEnumerable<T>> analyse) =>
        [.. EachPair(data, (sample, reference) => analyse(sample, reference).ToList()).SelectMany(rows => rows)];

    private protected TimeSpan? Duration(string parameter, object? argument) =>
        Has(parameter) ? TimeSpan.FromMilliseconds(Arguments.Amount(argument, parameter, culture).WithPoint) : null;

    private protected Margin MarginOf(IMargined command)
    {
        ForbidTogether(nameof(command.Margin), nameof(command.MarginPercent));
        var size = Amount(nameof(command.Margin), command.Margin) ?? command.MarginPercent;
        return size >= 0 && Decimals.IsFinite(size)
            ? new(size, Has(nameof(command.MarginPercent)))
            : throw AnalysisException.InvalidParameter("A margin must be a number that is 0 or more.");
    }

    /// <summary>Analyses each group. One that fails gets an error of its own, and the others go on.</summary>
    private protected List<T> EachGroup<T>(Dataset data, Func<Group, IEnumerable<T>> analyse) =>
        Each([.. data.Groups.Select(group => (group.Label, (Func<IEnumerable<T>>)(() => analyse(group))))]);

    private protected List<T> EachTally<T>(Dataset data, Func<Tally, T> analyse) =>
        EachGroup<T>(data, group => [analyse(group.Only.ToTally())]);

    private protected List<T> EachSeries<T>(Dataset data, Func<Series, T> analyse) =>
        EachGroup<T>(data, group => [analyse(group.Only.ToSeries())]);

    private protected List<T> EachPair<T>(Dataset data, Func<Tally, Tally, T> analyse) => Each([.. EachGroup(data, group =>
            {
                data.RequireComparable(group);
                return data.Pairs(group)
                    .Select(pair => (group.Label, (Func<IEnumerable<T>>)(() => [analyse(pair.Sample, pair.Reference)])));
            })]);

    private List<T> Each<T>(List<(string? Group, Func<IEnumerable<T>> Analyse)> jobs)
    {
        var results = new List<T>();
        for (var i = 0; i < jobs.Count; i++)
        {
            Work.Progress("Analysing", (double)i / jobs.Count);
            try
            {
                results.AddRange([.. jobs[i].Analyse()]);
            }
            catch (AnalysisException failure)
                when ((jobs.Count > 1 || jobs[i].Group is not null) && failure.Error != AnalysisError.MethodNotSupported)
            {
                WriteError(Errors.Record(failure, jobs[i].Group));
            }
        }

        return results;
    }

    private void WarnOfInput(Collector? reference)
    {
        Warn(source.Collector.Fields.Select(field => ((string?)null, field.Script?.Finish())));
        Warn(omissions.Warning());
        Warn(
            source.Collector.DoubtfulPoint is { } point
                ? $"The point in {point} was taken for a decimal mark. If it separates thousands, say so with -Culture, such as de-DE."
                : null
        );
        Warn(
            (source.Collector.FirstRounded ?? reference?.FirstRounded) is { } rounded
                ? $"{rounded} has more digits than can be held, so close values may count as ties. Subtract a common offset first."
                : null
        );
        Warn(
            durationParameter is not null && units.Unit is null && HasInput
                ? $"-{durationParameter} is a duration and the data are plain numbers, so they are taken as milliseconds."
                : null
        );
        Warn(source.Collector.Groups is [{ Label: "" }] ? "No row has a -GroupBy key, so they all form one group. Check -GroupBy." : null);
        Warn(
            this is IWeighted { Frequency: null } && plan.Value.Name?.Is("Value") == true && source.Record.HasTallyRows
                ? "These look like rows of Get-Tally, and each is counted once. To count each value as often as it occurred, add -Frequency Frequency."
                : null
        );
    }

    private bool HasFilesWithInput() => source.Record.Rows == 0 && HasFiles;

    /// <summary>Plain references for objects are taken as they are; those for plain values are read as the values are.</summary>
    private (Collector? Reference, bool IsGrouped) ReadReference()
    {
        if (!Has(nameof(IReferenced.Reference)))
        {
            return default;
        }

        var reference = new ObjectSource(new(plan, omissions, units), "-Reference", Progress, Cancellation);
        var given = ((IReferenced)this).Reference;
        reference.Add(given ?? Array.Empty<object>(), isStable: true, scalarsStandAlone: HasFiles || source.Record.HasObjects);
        var isGrouped = plan
            .GroupBy.Where(
                (key, i) =>
                    key.Script is null ? reference.Record.HasSeen(1 + i) : reference.Collector.Groups.Any(group => group.Keys[i].Length > 0)
            )
            .Any();
        reference.Require(isGrouped ? 1 + plan.GroupBy.Count : 1);
        return (reference.Collector, isGrouped);
    }
}
