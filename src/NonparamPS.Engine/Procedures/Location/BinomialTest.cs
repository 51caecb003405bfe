namespace NonparamPS.Engine;

/// <summary>The exact test of a proportion, with the interval of Clopper and Pearson (1934).</summary>
internal static class BinomialTest
{
    /// <summary>The outcomes are a tally of zeros and ones.</summary>
    public static LocationResult Test(Tally outcomes, double probability, TwoSidedRule rule, TestOptions options)
    {
        outcomes.Require(1, "the binomial test");
        var (n, successes) = (outcomes.N, outcomes.N - outcomes.CountBelow(1));
        var p =
            rule == TwoSidedRule.Likelihood && options.Alternative == Alternative.TwoSided
                ? PValue.From(new LikelihoodModel(n, probability, successes), options.UpperTail)
                : PValue.From(CountModel.Binomial("Successes", n, probability, successes), options);
        var interval = new Interval(
            (double)successes / n,
            options.Side == IntervalSide.Upper ? 0 : LogMath.Logistic(LowestLogOdds(successes, n, options.TailAlpha)),
            options.Side == IntervalSide.Lower ? 1 : LogMath.Logistic(-LowestLogOdds(n - successes, n, options.TailAlpha)),
            Decimals.Subtract(1, options.Alpha)
        );
        var counts = new CategoryCounts(["success", "failure"], [successes, n - successes]) { Origin = outcomes.Origin };
        return new LocationResult
        {
            Test = "Binomial",
            Statistic = successes,
            NullValue = probability,
        }
            .About(outcomes.Origin, n, new() { Counts = (counts, [n * probability, n * (1 - probability)]) })
            .With(interval)
            .Decide(
                p,
                options,
                Finding.Against(options.Alternative, successes > n * probability, "the proportion", Words.Given(probability))
            );
    }

    /// <summary>The log-odds at which so many successes or more have probability alpha.</summary>
    private static double LowestLogOdds(long successes, long n, double alpha)
    {
        double Excess(double logOdds) =>
            new BinomialLaw(n, LogMath.Logistic(logOdds), LogMath.Logistic(-logOdds)).LogUpper(successes) - Math.Log(alpha);
        return successes == 0
            ? double.NegativeInfinity
            : Search.RootNear(
                Excess,
                Math.Log(successes / (n - successes + 1.0)),
                3 * Math.Sqrt((1.0 / successes) + (1.0 / (n - successes + 1)))
            );
    }
}
