namespace NonparamPS.Engine;

/// <summary>Chernoff's bound P(X ≥ x) ≤ exp(K(λ) − λx), turned round to say how far a variable can reach.</summary>
internal static class Chernoff
{
    /// <summary>An x with P(X ≥ x) ≤ exp(−rarity). Any λ gives a true bound; a few around the normal optimum are tried.</summary>
    public static double Reach(Func<double, double> cumulant, double deviation, double rarity)
    {
        var best = double.PositiveInfinity;
        var rate = 1.2 * Math.Sqrt(2 * rarity) / deviation;
        for (var tries = 0; tries < 12; tries++, rate /= 1.6)
        {
            var reach = (cumulant(rate) + rarity) / rate;
            if (reach > best)
            {
                break;
            }

            best = double.IsNaN(reach) ? best : reach;
        }

        return best;
    }
}
