# Separate samples of five have a one-sided p of 1 / C(10, 5), about 0.004.
Describe 'Assert-NoRegression' {
    BeforeAll {
        . "$PSScriptRoot/Samples.ps1"
        . "$PSScriptRoot/Logs.ps1"
    }

    It 'is silent unless shown worse beyond the margin' {
        1..5 | Assert-NoRegression -Reference (11..15) *>&1 | Should -BeNull
        11..15 | Assert-NoRegression -Reference (1..5) -HigherIsBetter *>&1 | Should -BeNull
        11..15 | Assert-NoRegression -Reference (1..5) -Margin 10 *>&1 | Should -BeNull
        111..115 | Assert-NoRegression -Reference (101..105) -MarginPercent 20 -Strict *>&1 | Should -BeNull
    }

    It 'gives the reason, the shift, the interval and N' {
        Assert-Error PesterAssertionFailed { 11..15 | Assert-NoRegression -Reference (1..5) -Because 'it ships' } 'Expected*because it ships*10*interval*N = 5*'
        Assert-Error PesterAssertionFailed { 1..5 | Assert-NoRegression -Reference (11..15) -HigherIsBetter }
    }

    It 'wants proof with -Strict' {
        Assert-Error PesterAssertionFailed { 11..15 | Assert-NoRegression -Reference (1..5) -Margin 10 -Strict }
    }

    It 'fails where it could not possibly fail' {
        Assert-Error PesterAssertionFailed { 1..5 | Assert-NoRegression -Reference (11..15) -Alpha 0.001 } '*too few*'
    }

    It 'lists every failing group, and one that lacks a side' {
        $rows = (New-Level ([ordered]@{ old = 1..5; new = 11..15 }) -Site a) + (New-Level @{ old = 1..5 } -Site b)
        Assert-Error PesterAssertionFailed { $rows | Assert-NoRegression Ms -CompareBy Build -Baseline old -GroupBy Site -Adjust None } "*group 'a'*group 'b'*"
    }

    It 'quotes a p-value that is too small for a double' {
        # 1/C(2000, 1000) is 4.9e-601.
        Assert-Error PesterAssertionFailed { 1001..2000 | Assert-NoRegression -Reference (1..1000) } '*p = 4.9e-601.'
    }

    It 'checks quantiles, and warns of a worse tail when it does not' {
        $new = 1..900 + 3901..4000
        Assert-Error PesterAssertionFailed { $new | Assert-NoRegression -Reference (1..1000) -Quantile 0.5, 0.95 -MarginPercent 20 } 'Expected the P95*20%*3950.5 against 950.5*'
        Get-Warning { $new | Assert-NoRegression -Reference (1..1000) -MarginPercent 20 } | Should -BeLike '*-Quantile 0.95*'
        Assert-Error PesterAssertionFailed { $new | Assert-NoRegression -Reference (1..1000) -MarginPercent 20 -Strict } '*top 5%*'
        Assert-Error InvalidParameter { $new | Assert-NoRegression -Reference (1..1000) -Quantile high }
    }

    It 'compares the rates of Booleans' {
        $new = Get-Outcome 45 1000
        $old = Get-Outcome 11 1000
        Assert-Error PesterAssertionFailed { $new | Assert-NoRegression -Reference $old -Margin '1%' } '*rate*1 percentage point,*4.5% against 1.1%*'
        $new | Assert-NoRegression -Reference $old -Margin '6%' -Strict *>&1 | Should -BeNull
        Assert-Error InvalidParameter { $new | Assert-NoRegression -Reference $old -Quantile 0.9 }
    }

    It 'warns that true counts as bad when most of the baseline is true' {
        $new = Get-Outcome 955 1000
        $old = Get-Outcome 989 1000
        Get-Warning { $new | Assert-NoRegression -Reference $old } | Should -BeLike '*add -HigherIsBetter*'
        $new | Assert-NoRegression -Reference $old -HigherIsBetter:$false *>&1 | Should -BeNull
        Assert-Error PesterAssertionFailed { $new | Assert-NoRegression -Reference $old -HigherIsBetter } '*95.5% against 98.9%*interval: * points, N*'
    }

    It 'names the side that lacks a group' {
        $old = foreach ($page in 'kept', 'gone') { 1..20 | ForEach-Object { [pscustomobject]@{ Page = $page; Ms = $_ } } }
        Assert-Error PesterAssertionFailed { $old[0..19] | Assert-NoRegression Ms -Reference $old -GroupBy Page } "*'gone'*the sample has none*-Where*"
    }

    It 'does not take a log with one long outage for unchanged' {
        $old = 1..400 | ForEach-Object { 100 + $_ % 7 }
        $new = $old[0..199] + @(5000) * 60 + $old[260..399]
        Assert-Error PesterAssertionFailed { $new | Assert-NoRegression -Reference $old -MarginPercent 10 -Strict } '*top 5%*'
        ($new | Compare-Sample -Reference $old -MarginPercent 10 -WarningAction Ignore).Verdict | Should -Be Inconclusive
        ($old | Compare-Sample -Reference $new -MarginPercent 10 -WarningAction Ignore).Verdict | Should -Be Inconclusive
    }

    It 'fails on <Parameter> that are worse, and on too few' -ForEach @{ Parameter = 'RunBy'; Few = 'runs*at least 3' }, @{ Parameter = 'BlockBy'; Few = 'blocks*at least 5' } {
        $gate = @{ Property = 'Ms'; CompareBy = 'Build'; Baseline = 'old'; MarginPercent = 5; $Parameter = 'Part' }
        New-Part @{ old = 100..105; new = 101..106 } | Assert-NoRegression @gate *>&1 | Should -BeNull
        Assert-Error PesterAssertionFailed { New-Part @{ old = 100..105; new = 120..125 } | Assert-NoRegression @gate } '*it is*N = 6*'
        Assert-Error PesterAssertionFailed { New-Part @{ old = 100, 101; new = 100, 101 } | Assert-NoRegression @gate } "*too few $Few*"
    }

    It 'names a baseline that it took from the order of the rows' {
        $rows = New-Level ([ordered]@{ slow = 11..15; fast = 1..5 })
        Get-Warning { $rows | Assert-NoRegression Ms -CompareBy Build } | Should -BeLike "*'slow'*-Baseline*"
        $rows | Assert-NoRegression Ms -CompareBy Build -Baseline slow *>&1 | Should -BeNull
    }

    It 'stops a script whose error preference is <_>' -ForEach 'SilentlyContinue', 'Ignore' {
        $gate = 'function Test-Build { 11..15 | Assert-NoRegression -Reference (1..5) }'
        $child = Invoke-ChildScript "Import-Module `$Manifest; `$ErrorActionPreference = '$_'; $gate; Test-Build; 'next' + 'step'"
        $child.ExitCode | Should -Not -Be 0
        $child.Text | Should -BeLike '*Expected the sample*'
        $child.Text | Should -Not -BeLike '*nextstep*'
    }
}
