# Separate samples of five have a one-sided p of 1 / C(10, 5), about 0.004.
Describe 'Assert-NoRegression' {
    BeforeAll { . "$PSScriptRoot/Samples.ps1" }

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
}
