Describe 'Test-ShapiroWilk' {
    BeforeAll { . "$PSScriptRoot/Samples.ps1" }

    It 'agrees with scipy.stats.shapiro' {
        $result = Get-FitSample | Test-ShapiroWilk
        $result.Statistic | Assert-Close 0.8784826397895813 -Relative 1e-7
        $result.PValue | Assert-Close 0.12535536289215088 -Relative 1e-5
    }

    It 'refuses what it cannot test' {
        Assert-Error TooFewObservations { 1, 2 | Test-ShapiroWilk }
        Assert-Error ConstantSample { 2, 2, 2 | Test-ShapiroWilk }
        Assert-Error MethodNotSupported { 1..5 | Test-ShapiroWilk -Method MonteCarlo }
    }
}
