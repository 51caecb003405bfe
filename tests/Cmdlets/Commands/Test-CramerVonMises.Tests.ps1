Describe 'Test-CramerVonMises' {
    BeforeAll { . "$PSScriptRoot/Samples.ps1" }

    It 'takes parameters or a CDF, as scipy.stats.cramervonmises does' {
        $result = Get-FitSample | Test-CramerVonMises -Distribution Uniform -Parameter @{ Minimum = 0; Maximum = 10 } -Method Asymptotic
        $result.Statistic | Assert-Close 0.19233333333333336
        $result.PValue | Assert-Close 0.28545916179782005 -Relative 1e-5
        Get-FitSample | Test-CramerVonMises -Cdf { $_ / 10 } -Method MonteCarlo | Assert-Simulated 0.28546
    }

    It 'estimates parameters as scipy.stats.goodness_of_fit does' {
        $result = Get-FitSample | Test-CramerVonMises
        $result.Statistic | Assert-Close 0.07259350894472981
        $result | Assert-Simulated 0.2375
    }

    It 'has no exact method' {
        Assert-Error MethodNotSupported { Get-FitSample | Test-CramerVonMises -Method Exact }
    }

    It 'is Anderson-Darling under the weight 1 / (u (1 - u))' {
        $weighted = Get-FitSample | Test-CramerVonMises -Weight { 1 / ($_ * (1 - $_)) } -SimulationCount 999
        $named = Get-FitSample | Test-AndersonDarling -SimulationCount 999
        $weighted.Statistic | Assert-Close $named.Statistic -Relative 1e-8
        $weighted.PValue | Assert-Close $named.PValue
        Assert-Error InvalidParameter { Get-FitSample | Test-CramerVonMises -Weight { 'heavy' } } '*-Weight*'
    }
}
