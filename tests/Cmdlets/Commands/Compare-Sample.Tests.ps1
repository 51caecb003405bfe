# Separate samples of five have p = 2 / C(10, 5).
Describe 'Compare-Sample' {
    BeforeAll {
        . "$PSScriptRoot/Samples.ps1"
        $rows = New-Level ([ordered]@{ v1 = 98..102; slow = 148..152; fast = 48..52; same = 98..102 })
    }

    It 'gives each level a verdict, adjusted across the table' {
        $results = $rows | Compare-Sample Ms -CompareBy Build -Adjust Bonferroni 3>$null
        $results.Verdict | Should -Be 'Higher', 'Lower', 'Inconclusive'
        $results.ChangePercent | Should -Be 50, -50, 0
        $results[0].Median, $results[0].ReferenceMedian | Should -Be 150, 100
        $results[0].AdjustedPValue | Assert-Close (3 * 2 / 252)
        ($rows | Compare-Sample Ms -CompareBy Build -Alpha 0.01 3>$null).Verdict | Should -Be 'Inconclusive', 'Inconclusive', 'Inconclusive'
    }

    It 'takes a margin in the unit or in percent' {
        (148..152 | Compare-Sample -Reference (98..102) -Margin 60 3>$null).Verdict | Should -Be 'Equivalent'
        (296..300 | Compare-Sample -Reference (198..202) -MarginPercent 10 3>$null).Margin | Should -Be 20
    }

    It 'refuses a margin that it could misread' {
        Assert-Error InvalidParameter { 1..5 | Compare-Sample -Reference (1..5) -MarginPercent '2,5' }
        Assert-Error InvalidParameter { 1..5 | Compare-Sample -Reference (1..5) -Margin -1 }
        Assert-Error InvalidParameter { 1..5 | Compare-Sample -Reference (1..5) -Margin 1 -MarginPercent 1 }
        Assert-Error InvalidParameter { 1..5 | Compare-Sample -Reference (-2..2) -MarginPercent 5 } '*-Margin*'
    }
}
