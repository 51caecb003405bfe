Describe 'Test-Quantile' {
    BeforeAll { . "$PSScriptRoot/Samples.ps1" }

    It 'counts the values up to -Value: P(B(4, 1/4) >= 3) = 13/256' {
        $result = 1..4 | Test-Quantile -Quantile 0.25 -Value 3.5 -Alternative Less
        $result.Statistic | Should -Be 3
        $result.PValue | Assert-Close (13 / 256)
        1..4 | Test-Quantile -Quantile 0.25 -Value 3.5 -Alternative Less -Method MonteCarlo | Assert-Simulated (13 / 256)
    }

    It 'approximates: z = (8 - 4) / 2, by scipy.stats.norm' {
        (1..16 | Test-Quantile -Value 4.5 -Alternative Greater -Method Asymptotic -NoContinuityCorrection).PValue | Assert-Close 0.022750131948179195
    }

    It 'never takes a blank for zero' {
        Assert-Error InvalidNumber { 1..4 | Test-Quantile -Value '' }
    }
}
