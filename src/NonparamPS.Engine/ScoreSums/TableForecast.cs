namespace NonparamPS.Engine;

/// <summary>How large a <see cref="SumTable"/> will be, and what it costs in nanoseconds to get there.</summary>
internal readonly record struct TableSize(double Rows, double Cells, double Cost, bool Dense);

/// <summary>Predicts the tables of <see cref="Counting"/> from the tilted moments, without building them.</summary>
internal sealed class TableForecast(Tilt tilt, UpperTail question, double cutoff)
{
    private const double MostCells = 2e7;
    private const double CostPerTerm = 200;

    private ScoreSum Sum => question.Sum;

    public double JoinCost(TableSize left, int pivot, TableSize right)
    {
        var partners = tilt.IsSized ? Math.Min(right.Rows, Terms(pivot)) : Terms(pivot);
        return (left.Cells * partners * (right.Dense ? 8 : 60)) + (CostPerTerm * Terms(pivot));
    }

    /// <summary>The table before any of these blocks, and after each.</summary>
    public TableSize[] After(int[] blocks)
    {
        Work.Checkpoint();
        var sizes = new TableSize[blocks.Length + 1];
        sizes[0] = new TableSize(1, 1, 0, true);
        var seen = default(Moments);
        double listed = 1,
            choices = 1;
        for (var i = 0; i < blocks.Length; i++)
        {
            var (j, last) = (blocks[i], sizes[i]);
            var terms = Terms(j);
            if (terms == 1)
            {
                sizes[i + 1] = last with { Cost = last.Cost + CostPerTerm };
                continue;
            }

            seen.Add(Sum.Counts[j], Sum.Scores[j], Sum.Scores[j] - tilt.Centre, tilt.Weight(j));
            choices *= Sum.Draws is { } m ? (seen.Blocks + m) / seen.Blocks : terms;
            var rows = tilt.IsSized ? Spread(seen.Weight, seen.Items) : 1;
            var grid = question.IsWhole ? rows * Width(seen, rows) : double.PositiveInfinity;
            listed = Math.Min(Math.Min(listed * terms, choices), grid);
            var dense = grid <= SumRow.DenseAdvantage * listed;
            var cells = dense ? grid : listed;
            var mixing = dense ? (last.Cells * terms * (last.Dense ? 0.3 : 3)) + (0.2 * cells) : last.Cells * terms * 70;
            var cost = last.Cost + mixing + (terms * (CostPerTerm + (20 * last.Rows)));
            sizes[i + 1] = new TableSize(rows, cells, cells > MostCells ? double.PositiveInfinity : cost, dense);
        }

        return sizes;
    }

    /// <summary>The length of a typical dense row: the range of its sums, or as much of it as is not negligible.</summary>
    private double Width(Moments seen, double rows)
    {
        // However unlikely it is that any item is chosen, the sums of those that are spread as widely as their scores.
        var variance = seen.Second - (tilt.IsSized ? seen.First * seen.First / seen.Weight : 0);
        var deviation = Math.Sqrt(Math.Max(0, variance) / Math.Min(1, seen.Weight));
        var chosen = Math.Max(Math.Min(rows, seen.Items / 2) / 2, seen.Weight);
        var range = tilt.IsSized ? chosen * seen.Range : seen.Total;
        return 1 + Math.Min(range, (19 + (30 / Math.Sqrt(1 + seen.Weight))) * deviation);
    }

    /// <summary>About how many values a count with this variance takes before they become negligible.</summary>
    private double Spread(double variance, double most)
    {
        var likely = variance < 0.01 ? Math.Log(cutoff) / Math.Log(variance) : (19 * Math.Sqrt(variance)) + 12;
        return Math.Min(Math.Min(most, Sum.Draws ?? most), Math.Floor(likely)) + 1;
    }

    private double Terms(int block) => Spread(tilt.Weight(block), Sum.Counts[block]);

    /// <summary>Running sums over the blocks so far. First and Second are weighted moments of the scores about the tilt's centre.</summary>
    private struct Moments
    {
        public double Blocks;
        public double Items;
        public double Total;
        public double Range;
        public double Weight;
        public double First;
        public double Second;
        private double start;

        public void Add(long count, double score, double offset, double weight)
        {
            start = Blocks++ == 0 ? offset : start;
            Range = Math.Abs(offset - start);
            Items += count;
            Total += count * score;
            Weight += weight;
            First += weight * offset;
            Second += weight * offset * offset;
        }
    }
}
