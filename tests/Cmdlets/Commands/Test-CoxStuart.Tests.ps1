Describe 'Test-CoxStuart' {
    BeforeAll { . "$PSScriptRoot/Samples.ps1" }

    It 'drops the middle value and finds four increases' {
        $result = 1..9 | Test-CoxStuart
        $result.Statistic, $result.EffectSize | Should -Be 4, 1
        $result.PValue | Assert-Close (2 / 16)
        9..1 | Test-CoxStuart -Alternative Less -Method MonteCarlo | Assert-Simulated (1 / 16)
    }

    It 'approximates: z = 2, by scipy.stats.norm' {
        (1..9 | Test-CoxStuart -Alternative Greater -Method Asymptotic -NoContinuityCorrection).PValue | Assert-Close 0.022750131948179195
    }

    It 'needs a pair' {
        Assert-Error TooFewObservations { 1 | Test-CoxStuart }
    }
}
