namespace NonparamPS;

/// <summary>A named family of continuous distributions.</summary>
public enum Distribution
{
    Normal = 0,
    LogNormal = 1,
    Exponential = 2,
    Uniform = 3,
    Gamma = 4,
    Weibull = 5,
    Laplace = 6,
    Logistic = 7,
    Cauchy = 8,
    Pareto = 9,
    Beta = 10,
    StudentT = 11,
    ChiSquare = 12,
}
