namespace NonparamPS.Engine;

/// <summary>Pettitt (1979): the place where a Mann–Whitney comparison of before with after is most lopsided.</summary>
internal static class Pettitt
{
    public static ChangePointResult Test(Series series, TestOptions options)
    {
        PValue.RequireMethod(options.Method, "Pettitt's test", Method.Asymptotic, Method.MonteCarlo);
        series.Require(2, "Pettitt's test");
        var tally = series.ToTally();
        var (k, index) = PettittModel.Largest(Array.ConvertAll(series.Positions(), position => PettittModel.Score(tally, position)));
        var p =
            tally.Distinct == 1
                ? PValue.One(options.Method == Method.Auto ? options with { Method = Method.Asymptotic } : options, Reporting.AllEqual)
                : PValue.From(new PettittModel(tally, k), options.UpperTail);
        Tally Part(string name, IEnumerable<double> values) => Tally.Of([.. values]) with { Origin = series.Origin with { Level = name } };
        var before = Part("before", series.Values.Take(index));
        var after = Part("after", series.Values.Skip(index));
        var label = series.Labels?[index - 1];
        var claim =
            $"the level changed after observation {Words.Count(index)}{(label is null ? "" : $" ({Words.Quote(label)})")}, "
            + $"from a median of {Words.Number(before.Median)} to {Words.Amount(after.Median, series.Origin.Unit)}";
        return new ChangePointResult
        {
            Test = "Pettitt",
            Statistic = k,
            Index = index,
            Label = label,
            MedianBefore = before.Median,
            MedianAfter = after.Median,
        }
            .About(series.Origin, series.N, new(after, before) { Series = series })
            .Decide(p, options, new Finding(claim, "the level changed"), directed: false);
    }
}
