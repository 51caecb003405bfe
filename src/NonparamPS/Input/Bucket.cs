namespace NonparamPS.Commands;

/// <summary>The values of one sample as they arrive: in order, or counted, as the plan says.</summary>
internal sealed class Bucket(Plan plan)
{
    private readonly List<double>? ordered = plan.KeepsOrder || (plan.KeepsBatches && plan.Frequency is null) ? [] : null;
    private readonly int mostOrdered = int.MaxValue;
    private readonly List<string?>? labels = plan.Label is null ? null : [];
    private TallyBuilder? counted = plan.KeepsOrder ? null : new();
    private double[]? waiting;
    private Tally? tally;

    public Origin Origin { get; set; } = Origin.Unknown;

    /// <summary>The names of the categories, if each value is a position in this list.</summary>
    public IReadOnlyList<string>? Categories { get; set; }

    public long Skipped { get; set; }

    public long N => (counted?.N ?? ordered!.Count) + (waiting?.Length ?? 0);

    public void Add(double value, long count, string? label)
    {
        counted?.Add(value, count);
        labels?.Add(label);
        if (ordered?.Count < mostOrdered)
        {
            ordered.Add(value);
        }
    }

    /// <summary>An array that cannot change before the analysis is sorted only then, alongside the other samples.</summary>
    public void AddRange(double[] values, bool isStable)
    {
        ordered?.AddRange(values.Take(mostOrdered - ordered.Count));
        if (counted is not null && isStable && waiting is null)
        {
            waiting = values;
        }
        else
        {
            counted?.AddRange(values);
        }
    }

    /// <summary>Counts everything so far as skipped.</summary>
    public void Discard()
    {
        Skipped += N;
        counted = counted is null ? null : new();
        ordered?.Clear();
    }

    public Tally ToTally()
    {
        if (tally is null)
        {
            counted!.AddRange(waiting ?? []);
            (tally, waiting) = (counted.Build(), null);
        }

        return tally with
        {
            Origin = Origin,
            Batches = Batched(),
        };
    }

    private BatchTallies? Batched()
    {
        var builder = new BatchedTallyBuilder();
        builder.AddRange([.. ordered ?? []]);
        return builder.Build().Batches;
    }

    public Series ToSeries() =>
        new([.. ordered!])
        {
            Origin = Origin,
            Labels = labels,
            Categories = Categories,
        };

    public CategoryCounts ToCategories()
    {
        var positions = ToTally();
        return new([.. positions.Values.Select(position => Categories![(int)position])], positions.Counts()) { Origin = Origin };
    }
}
