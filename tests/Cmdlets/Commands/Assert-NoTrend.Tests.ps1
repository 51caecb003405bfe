Describe 'Assert-NoTrend' {
    BeforeAll { . "$PSScriptRoot/Samples.ps1" }

    It 'is silent without a trend in the direction asked' {
        3, 1, 4, 1, 5, 2, 2, 3 | Assert-NoTrend *>&1 | Should -BeNull
        10..1 | Assert-NoTrend -Alternative Greater *>&1 | Should -BeNull
    }

    It 'gives the reason, the slope, the interval and N' {
        Assert-Error PesterAssertionFailed { 1..10 | Assert-NoTrend { 7 * $_ } -Because 'it leaks' } 'Expected*because it leaks*is 7*interval*N = 10*'
    }

    It 'fails where it could not possibly fail: 2 / 5! is above 0.01' {
        Assert-Error PesterAssertionFailed { 3, 1, 4, 5, 2 | Assert-NoTrend -Alpha 0.01 } '*too few*'
    }

    It 'gives the slope in time, and when the threshold is reached' {
        $rows = 9..0 | ForEach-Object { [pscustomobject]@{ At = ([datetime] '2026-03-01').AddHours($_); MB = 100 + 2 * $_ } }
        Assert-Error PesterAssertionFailed { $rows | Assert-NoTrend MB -Time At -Per 1h -Threshold 130 } '*slope per hour is 2 *reaches 130 at 2026-03-01 15:00:00*'
    }

    It 'passes a wandering level that independent values would take for a trend' {
        $random = [Random]::new(5)
        $level = 0
        $readings = 1..400 | ForEach-Object { ($level = 0.85 * $level + $random.NextDouble() - 0.5) }
        $readings | Assert-NoTrend *>&1 | Should -BeNull
        Assert-Error PesterAssertionFailed { $readings | Assert-NoTrend -Dependence None }
    }

    It 'lists every failing group' {
        Assert-Error PesterAssertionFailed { New-Level ([ordered]@{ a = 1..9; b = 9..1 }) | Assert-NoTrend Ms -GroupBy Build -Adjust None } "*group 'a'*group 'b'*"
    }

    It 'refuses a list of choices itself' {
        Assert-Error InvalidParameter { 1..9 | Assert-NoTrend -Adjust Holm, Bonferroni }
    }

    It 'quotes a p-value that is too small for a double' {
        # 2/200! is 2.5e-375.
        Assert-Error PesterAssertionFailed { 1..200 | Assert-NoTrend } '*p = 2.5e-375.'
    }
}
