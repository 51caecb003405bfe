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

    It 'follows -Time, with equal times, as scipy.stats.kendalltau and theilslopes do' {
        $days, $values = (7, 7, 4, 4, 3, 1, 1, 1, 0, 0), (12, 11, 12, 7, 9, 6, 6, 4, 3, 5)
        $rows = 0..9 | ForEach-Object { [pscustomobject]@{ At = ([datetime] '2026-03-01').AddDays($days[$_]); GB = $values[$_] } }
        $result = $rows | Test-MannKendall GB -Time At -Method Asymptotic -NoContinuityCorrection
        $result.PValue | Assert-Close 0.003041905786750185
        $result.EffectSize | Assert-Close 0.781418064808807
        $result.Estimate, $result.Lower, $result.Upper | Should -Be 1, 0.75, 2
        ($rows | Test-MannKendall GB -Time At -Per 12h).Estimate | Should -Be 0.5
        Assert-Error TooFewObservations { $rows[0, 1] | Test-MannKendall GB -Time At } '*same time*'
    }

    It 'gives and shows the date of a threshold' {
        $rows = 0..9 | ForEach-Object { [pscustomobject]@{ At = ([datetime] '2026-03-01').AddDays($_); GB = 100 + 2 * $_ } }
        ($rows | Test-MannKendall GB -Time At -Threshold 160).ThresholdTime | Should -Be ([datetime] '2026-03-31')
        $shown = (Get-ShownLine '$Data | Test-MannKendall GB -Time At -Threshold 160' $rows) -join '|'
        $shown | Should -BeLike '*: 2 per day*ThresholdTime : 2026-03-31*'
        (Get-ShownLine '$Data | Test-MannKendall GB -Time At -Threshold 50' $rows) | Should -Contain 'ThresholdTime : never'
    }

    It 'warns of alike neighbours, and allows for them when asked' {
        $wave = 0..299 | ForEach-Object { [math]::Sin($_ / 8) }
        Get-Warning { $wave | Test-MannKendall } | Should -BeLike '*-Dependence Auto*'
        ($wave | Test-MannKendall -Dependence None -WarningAction Stop).EffectiveN | Should -Be 300
        ($wave | Test-MannKendall -Dependence Auto).EffectiveN | Should -BeLessThan 30
        Assert-Error MethodNotSupported { $wave | Test-MannKendall -Dependence Auto -Method Exact } '*-Dependence None*'
    }

    It 'refuses -Per and -Threshold without times' {
        Assert-Error InvalidParameter { 1..9 | Test-MannKendall -Per 1h } '*-Time*'
        Assert-Error InvalidParameter { 1..9 | Test-MannKendall -Threshold 20 } '*-Time*'
    }

    It 'needs more than one value' {
        Assert-Error TooFewObservations { 1 | Test-MannKendall }
    }
}
