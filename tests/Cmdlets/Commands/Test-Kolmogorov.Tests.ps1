# One-sample values are from scipy.stats.kstest, whose "less" is Greater here.
Describe 'Test-Kolmogorov' {
    BeforeAll {
        . "$PSScriptRoot/Samples.ps1"
        $normal = @{ Distribution = 'Normal'; Parameter = @{ Mean = 3; StandardDeviation = 2 } }
    }

    It 'tests one sample by each method' {
        $result = Get-FitSample | Test-Kolmogorov @normal -Method Exact
        $result.Statistic | Assert-Close 0.29115968678834636
        $result.PValue | Assert-Close 0.3023723022679382
        (Get-FitSample | Test-Kolmogorov @normal -Method Asymptotic).PValue | Assert-Close 0.36475478983098697
        Get-FitSample | Test-Kolmogorov @normal -Method MonteCarlo | Assert-Simulated 0.30237
    }

    It 'speaks of the values, not the CDF' {
        (Get-FitSample | Test-Kolmogorov @normal -Alternative Greater).PValue | Assert-Close 0.15151304863223652
        (Get-FitSample | Test-Kolmogorov @normal -Alternative Less).PValue | Assert-Close 0.9996620476643178
    }

    It 'takes a CDF: one uniform value u has p = 2(1 - u)' {
        (9 | Test-Kolmogorov -Cdf { $_ / 10 }).PValue | Assert-Close 0.2
        Assert-Error InvalidParameter { 9 | Test-Kolmogorov -Cdf { 'high' } }
    }

    It 'compares two samples: 2 of the C(7, 3) orders separate them' {
        (5..7 | Test-Kolmogorov -Reference (1..4)).PValue | Assert-Close (2 / 35)
        (5..7 | Test-Kolmogorov -Reference (1..4) -Alternative Greater).PValue | Assert-Close (1 / 35)
    }

    It 'needs exactly one thing to test against' {
        Assert-Error DistributionParameterMissing { 1..5 | Test-Kolmogorov -Distribution Normal } '*Test-Lilliefors*'
        Assert-Error DistributionParameterMissing { 1..5 | Test-Kolmogorov -Parameter @{ Mean = 0 } } '*StandardDeviation*'
        Assert-Error InvalidParameter { 1..5 | Test-Kolmogorov @normal -Reference 1, 2 }
    }
}
