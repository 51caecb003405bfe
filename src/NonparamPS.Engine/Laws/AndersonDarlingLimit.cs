using MathNet.Numerics.LinearAlgebra;

namespace NonparamPS.Engine;

/// <summary>
/// The limit law of the k-sample Anderson–Darling statistic: Σ λⱼ χ², each with k − 1 degrees of freedom. Without ties λⱼ = 1/(j(j+1)).
/// Ties move weight to the first terms, until for two values it is a plain chi-square, so the λ are then found from the blocks.
/// </summary>
internal static class AndersonDarlingLimit
{
    /// <summary>Later terms have a variance of 1e-6 in all, so they count as their mean.</summary>
    private const int UntiedTerms = 100;

    /// <summary>Smaller blocks are joined up to this share, which moves the first λ by less than 0.1%.</summary>
    private const double LeastShare = 1.0 / 64;

    /// <summary>If no block has this share, the ties change less than joining blocks would.</summary>
    private const double NegligibleShare = 1.0 / 200;

    public static double LogUpper(double x, Margins margins)
    {
        var freedom = margins.Rows.Length - 1;
        if (margins.Dominance < NegligibleShare || margins.Columns.Length == margins.N)
        {
            double[] weights = [.. Enumerable.Range(1, UntiedTerms).Select(j => 1 / (j * (j + 1.0)))];
            return new ChiSquareMixture(weights, freedom).LogUpper(x - (freedom / (UntiedTerms + 1.0)));
        }

        return new ChiSquareMixture(Eigenvalues(Shares(margins)), freedom).LogUpper(x);
    }

    private static double[] Shares(Margins margins)
    {
        List<double> shares = [];
        var joined = 0.0;
        foreach (var size in margins.Columns)
        {
            var share = (double)size / margins.N;
            if (joined > 0 && Math.Max(joined, share) >= LeastShare)
            {
                shares.Add(joined);
                joined = 0;
            }

            joined += share;
        }

        return [.. shares, joined];
    }

    /// <summary>Those of the covariance of a Brownian bridge, averaged over the two ends of each block and weighted as the statistic is.</summary>
    private static double[] Eigenvalues(double[] shares)
    {
        var count = shares.Length;
        var lower = new double[count];
        var upper = new double[count];
        var scales = new double[count];
        for (var j = 0; j < count; j++)
        {
            var below = shares.Take(j).Sum();
            var above = shares.Skip(j + 1).Sum();
            lower[j] = below + (shares[j] / 2);
            upper[j] = above + (shares[j] / 2);
            scales[j] = Math.Sqrt(shares[j] / ((below * above) + (shares[j] * (below + above) / 4)));
        }

        double Covariance(int i, int j) => i == j ? shares[i] : scales[i] * scales[j] * (lower[Math.Min(i, j)] * upper[Math.Max(i, j)]);
        var matrix = Matrix<double>.Build.Dense(count, count, Covariance);
        return [.. matrix.Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real).Where(value => value > 0)];
    }
}
