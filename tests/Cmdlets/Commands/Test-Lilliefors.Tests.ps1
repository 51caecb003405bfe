# Expected values are from scipy.stats.goodness_of_fit with 49,999 draws.
Describe 'Test-Lilliefors' {
    BeforeAll { . "$PSScriptRoot/Samples.ps1" }

    It 'fits <Distribution>' -ForEach @{ Distribution = 'Normal'; D = 0.1900755987284154; P = 0.384 }, @{ Distribution = 'Exponential'; D = 0.35453740547188195; P = 0.0214 } {
        $result = Get-FitSample | Test-Lilliefors -Distribution $Distribution -Method MonteCarlo
        $result.Statistic | Assert-Close $D
        $result | Assert-Simulated $P
    }

    It 'refuses what it cannot test' {
        Assert-Error MethodNotSupported { Get-FitSample | Test-Lilliefors -Method Exact }
        Assert-Error OutsideSupport { -1..8 | Test-Lilliefors -Distribution LogNormal }
        Assert-Error ConstantSample { @(3) * 9 | Test-Lilliefors }
    }
}
