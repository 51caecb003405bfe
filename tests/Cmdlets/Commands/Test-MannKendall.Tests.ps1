Describe 'Test-MannKendall' {
    BeforeAll { . "$PSScriptRoot/Samples.ps1" }

    It 'finds the one increasing order of 5!, and its slope' {
        $result = 2, 4, 6, 8, 10 | Test-MannKendall -Alternative Greater
        $result.Statistic, $result.Estimate, $result.EffectSize | Should -Be 10, 2, 1
        $result.PValue | Assert-Close (1 / 120)
        1..5 | Test-MannKendall -Method MonteCarlo | Assert-Simulated (2 / 120)
    }

    It 'approximates: z = (10 - 1) / sqrt(50/3), by scipy.stats.norm' {
        (1..5 | Test-MannKendall -Method Asymptotic).PValue | Assert-Close (2 * 0.013743168055755164)
        (1..5 | Test-MannKendall -Method Asymptotic -NoContinuityCorrection).PValue | Assert-Close (2 * 0.007152939217714824)
    }

    It 'needs more than one value' {
        Assert-Error TooFewObservations { 1 | Test-MannKendall }
    }
}
