Describe 'Test-AndersonDarling' {
    BeforeAll { . "$PSScriptRoot/Samples.ps1" }

    It 'estimates parameters as scipy.stats.goodness_of_fit does' {
        $result = Get-FitSample | Test-AndersonDarling -Method MonteCarlo
        $result.Statistic | Assert-Close 0.47731191308938214
        $result | Assert-Simulated 0.188
    }

    It 'takes parameters or a CDF: at 1/4 and 3/4, A2 = -2 - ln(1/4) - 3 ln(3/4)' {
        $expected = -2 - [math]::Log(0.25) - 3 * [math]::Log(0.75)
        (1, 3 | Test-AndersonDarling -Distribution Uniform -Parameter @{ Minimum = 0; Maximum = 4 } -Method Asymptotic).Statistic | Assert-Close $expected
        (1, 3 | Test-AndersonDarling -Cdf { $_ / 4 }).Statistic | Assert-Close $expected
    }

    It 'refuses what does not apply' {
        Assert-Error MethodNotSupported { Get-FitSample | Test-AndersonDarling -Method Exact }
        Assert-Error InvalidParameter { Get-FitSample | Test-AndersonDarling -Cdf { $_ } -Distribution Gamma }
    }

    It 'compares samples: 2 of the 70 splits of eight values are this far apart' {
        (5..8 | Test-AndersonDarling -Reference (1..4)).PValue | Assert-Close (2 / 70)
        Assert-Error InvalidParameter { 5..8 | Test-AndersonDarling -Reference (1..4) -Distribution Normal } '*one sample*'
    }
}
