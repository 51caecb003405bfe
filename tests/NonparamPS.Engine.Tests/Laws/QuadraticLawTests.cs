namespace NonparamPS.Engine.Tests;

public class QuadraticLawTests
{
    /// <summary>From pAD of R's goftest: its accurate limit (fast = FALSE) plus its correction for n, which it adds only to a rough limit.</summary>
    [Theory]
    [InlineData(0.2, 10, 0.990994373437)]
    [InlineData(0.8, 10, 0.477542054942)]
    [InlineData(2.5, 25, 0.0500319478428)]
    [InlineData(5, 100, 0.00289341383873)]
    public void Anderson_Darling_matches_goftest(double x, int n, double p) => Close.Logs(Math.Log(p), QuadraticLaw.AndersonDarling(x, n), 1e-5);

    /// <summary>pCvM of R's goftest.</summary>
    [Theory]
    [InlineData(0.05, 10, 0.88693770323706)]
    [InlineData(0.46, 20, 0.049360712853304)]
    [InlineData(1, 100, 0.0023822197817123)]
    public void Cramer_von_Mises_matches_goftest(double x, int n, double p) => Close.Logs(Math.Log(p), QuadraticLaw.CramerVonMises(x, n), 1e-6);

    /// <summary>From mpmath: Smirnov's integral by its own quadrature, and Anderson and Darling's Bessel series at 70 digits.</summary>
    [Fact]
    public void The_limits_have_true_far_tails()
    {
        const long Endless = 1L << 50;
        Close.Logs(-31.72964545166323, QuadraticLaw.AndersonDarling(30, Endless));
        Close.Logs(-302.8755929771177, QuadraticLaw.AndersonDarling(300, Endless));
        Close.Logs(-26.5145921467618, QuadraticLaw.CramerVonMises(5, Endless));
        Close.Logs(-101.220974120474, QuadraticLaw.CramerVonMises(20, Endless));
    }
}
