using System.Collections;

namespace NonparamPS.Commands;

/// <summary>Turns records into samples. The input rules that every cmdlet shares meet here.</summary>
internal sealed class Collector
{
    /// <summary>How many rows wait for a cell to settle the decimal mark, when commas are in doubt and when only points are.</summary>
    private const int MostWaiting = 1_000_000;
    private const int MostWaitingOnPoints = 10_000;

    private readonly Plan plan;
    private readonly Omissions omissions;
    private readonly UnitCheck units;
    private readonly Groups groups;
    private readonly ValueReader values;
    private readonly ValueReader partners;
    private readonly FrequencyReader frequencies;
    private readonly PartnerList? partnerList;
    private readonly LabelTable categories = new();
    private readonly List<Row> waiting = [];
    private readonly (int Level, int Partner, int Label, int Frequency) places;
    private readonly Bucket? plain;
    private bool takesLabels;
    private (string? First, long Count) words;

    public Collector(Plan plan, Omissions omissions, UnitCheck units)
    {
        this.plan = plan;
        this.omissions = omissions;
        this.units = units;
        groups = new(plan);
        values = new(plan, omissions, units);
        partners = new(plan, omissions, units);
        frequencies = new(plan.Culture);
        partnerList = plan.PartnerList is IEnumerable list ? new(list, plan.Partner!) : null;
        List<Selector?> fields = [.. Fields = plan.Fields()];
        places = (
            fields.LastIndexOf(plan.CompareBy),
            fields.LastIndexOf(plan.Partner),
            fields.LastIndexOf(plan.Label),
            fields.LastIndexOf(plan.Frequency)
        );
        plain = plan.IsPlain ? Groups[0].Only : null;
        takesLabels = plan.Kind is ValueKind.Labels or ValueKind.NumbersOrLabels;
    }

    public IReadOnlyList<Selector> Fields { get; }

    /// <summary>All but the Unit column that may follow a frequency.</summary>
    public int RequiredFields => Fields.Count - (plan.Frequency is null ? 0 : 1);

    public LabelTable Levels { get; } = new();

    public bool HasNumericLevels { get; private set; }

    public List<Group> Groups => groups.All;

    public bool? UsesComma => values.Column.UsesComma;

    public string? FirstRounded => values.Column.FirstRounded ?? partners.Column.FirstRounded;

    public string? DoubtfulPoint => values.Column.DoubtfulPoint;

    private bool IsOpen => values.Column.IsOpen || partners.Column.IsOpen || frequencies.Column.IsOpen;

    /// <summary>Takes one finite number by the shortest way, if the plan allows.</summary>
    public bool TryAdd(double number)
    {
        if (plain is null || waiting.Count > 0 || !Decimals.IsFinite(number) || !units.AdmitsPlain())
        {
            return false;
        }

        plain.Add(number, 1, null);
        return true;
    }

    /// <summary>Takes a numeric array whole, if the plan allows.</summary>
    public int TryAddRange(object? item, bool isStable)
    {
        if (plain is null || waiting.Count > 0 || Cells.Bulk(item) is not { Length: > 0 } numbers || !units.AdmitsPlain())
        {
            return 0;
        }

        plain.AddRange(numbers, isStable);
        return numbers.Length;
    }

    public void Add(IRecord record)
    {
        var group = groups.Of(record);
        var frequency = places.Frequency < 0 ? Reading.Of(1) : frequencies.Read(record[places.Frequency], record);
        var level = places.Level < 0 ? default : ReadLevel(record);
        var bucket =
            places.Level < 0 ? group.Only
            : level.IsEmpty ? null
            : group.At(Levels.Add(level));
        var row = new Row(group, bucket, bucket is null ? default : ReadValue(record, frequency), frequency)
        {
            Partner = plan.Partner is null ? Reading.Of(0) : ReadPartner(record),
            Label = places.Label < 0 ? null : LabelTable.TextOf(record[places.Label]).ToString(),
        };
        if (waiting.Count == 0 && !IsOpen)
        {
            Place(row);
            return;
        }

        waiting.Add(row);
        var onlyPoints = values.Column.LeansToPoint && partners.Column.LeansToPoint && frequencies.Column.LeansToPoint;
        if (!IsOpen || waiting.Count >= (onlyPoints ? MostWaitingOnPoints : MostWaiting))
        {
            Release(null);
        }
    }

    /// <summary>Places the rows that still wait, and tells each sample where it came from.</summary>
    public void Finish(bool? relatedUsesComma)
    {
        partnerList?.Finish();
        Release(relatedUsesComma);
        Array.ForEach([values.Column, partners.Column, frequencies.Column], column => column.Finish(null));
        foreach (var group in Groups)
        {
            foreach (var sample in places.Level < 0 ? [new(0, group.Only)] : group.Levels)
            {
                sample.Value.Categories = takesLabels ? categories.Names : null;
                sample.Value.Origin = new()
                {
                    Group = group.Label,
                    Level = places.Level < 0 ? null : Levels.Names[sample.Key],
                    Column = plan.Value.Text,
                    Unit = units.Unit,
                    Paired = plan.Partner is not null,
                    Skipped = sample.Value.Skipped,
                    Unassigned = group.Unassigned,
                };
            }
        }
    }

    private Reading ReadValue(IRecord record, Reading frequency)
    {
        var cell = record[0];
        if (takesLabels)
        {
            var kind = plan.Kind == ValueKind.Labels ? ReadingKind.Marker : values.Peek(cell, record).Kind;
            if (kind < ReadingKind.Number && !(kind == ReadingKind.Invalid && cell.Kind == CellKind.Number))
            {
                words =
                    kind == ReadingKind.Invalid
                        ? (
                            words.First ?? NumberColumn.Describe(cell, record.Place),
                            words.Count + (long)frequencies.Column.Value(frequency)
                        )
                        : words;
                return LabelTable.TextOf(cell) is { IsEmpty: false } label ? Reading.Of(categories.Add(label)) : Reading.Blank;
            }

            TurnToNumbers();
        }

        return values.Read(cell, record, InMilliseconds(record));
    }

    private Reading ReadPartner(IRecord record) =>
        partnerList?.Next(partners, record) ?? partners.Read(record[places.Partner], record, InMilliseconds(record));

    private bool InMilliseconds(IRecord record) =>
        places.Frequency >= 0 && record[places.Frequency + 1].Text.SequenceEqual(UnitCheck.Milliseconds.AsSpan());

    private ReadOnlySpan<char> ReadLevel(IRecord record)
    {
        var cell = record[places.Level];
        HasNumericLevels |= cell.Kind == CellKind.Number;
        return LabelTable.TextOf(cell);
    }

    /// <summary>At the first number, what had been taken for labels turns out to be missing or unreadable.</summary>
    private void TurnToNumbers()
    {
        takesLabels = false;
        if (words.First is not null)
        {
            values.Refuse(words.First);
        }

        PlaceWaiting();
        var buckets = Groups.SelectMany(group => group.Levels).Select(level => level.Value).ToList();
        omissions.Invalid += words.Count;
        omissions.Missing += buckets.Sum(bucket => bucket.N) - words.Count;
        buckets.ForEach(bucket => bucket.Discard());
    }

    private void Release(bool? relatedUsesComma)
    {
        values.Column.Settle(partners.Column.UsesComma ?? relatedUsesComma);
        partners.Column.Settle(values.Column.UsesComma);
        PlaceWaiting();
    }

    private void PlaceWaiting()
    {
        frequencies.Column.Settle(values.Column.UsesComma);
        waiting.ForEach(Place);
        waiting.Clear();
    }

    private void Place(Row row)
    {
        var count = frequencies.Count(row.Frequency);
        if (row.Bucket is null)
        {
            row.Group.Unassigned += count;
            omissions.WithoutLevel += count;
        }
        else if (row.Value.HasValue && row.Partner.HasValue)
        {
            var value = values.Column.Value(row.Value);
            row.Bucket.Add(plan.Partner is null ? value : Difference(value, partners.Column.Value(row.Partner)), count, row.Label);
        }
        else
        {
            var invalid = row.Value.Kind == ReadingKind.Invalid || row.Partner.Kind == ReadingKind.Invalid ? count : 0;
            row.Bucket.Skipped += count;
            omissions.Invalid += invalid;
            omissions.Missing += count - invalid;
        }
    }

    private static double Difference(double value, double partner) =>
        Decimals.Subtract(value, partner) is var difference && Decimals.IsFinite(difference)
            ? difference
            : throw new AnalysisException(
                AnalysisError.ValueOutOfRange,
                $"The difference of {Words.Given(value)} and {Words.Given(partner)} overflows. Rescale the values first."
            );

    private readonly record struct Row(Group Group, Bucket? Bucket, Reading Value, Reading Frequency)
    {
        public Reading Partner { get; init; }

        public string? Label { get; init; }
    }
}
