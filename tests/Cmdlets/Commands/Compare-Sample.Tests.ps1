# Separate samples of five have p = 2 / C(10, 5).
Describe 'Compare-Sample' {
    BeforeAll {
        . "$PSScriptRoot/Samples.ps1"
        . "$PSScriptRoot/Logs.ps1"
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

    It 'gives a row for each quantile, and finds a tail that the typical values hide' {
        $new = 1..900 + 3901..4000
        $results = $new | Compare-Sample -Reference (1..1000) -Quantile 0.5, 0.95 -MarginPercent 20
        $results.Verdict | Should -Be 'Equivalent', 'Higher'
        $results[1].Quantile, $results[1].Value, $results[1].ReferenceValue, $results[1].Estimate, $results[1].Margin | Should -Be 0.95, 3950.5, 950.5, 3000, 190.1
        $results | Out-String | Should -BeLike '*median*Equivalent*P95*Higher*'
        $typical = $new | Compare-Sample -Reference (1..1000) -MarginPercent 20 3>$null
        $typical.Verdict | Should -Be 'Inconclusive'
        $typical.Warning | Should -BeLike '*-Quantile 0.95*'
    }

    It 'counts runs, and says how many it takes' {
        $result = New-Part ([ordered]@{ old = 100..104; new = 110..114 }) | Compare-Sample Ms -CompareBy Build -RunBy Part
        $result.N, $result.Estimate, $result.Verdict | Should -Be 5, 10, 'Higher'
        $result.PValue | Assert-Close (2 / 252)
        $single = New-Part ([ordered]@{ old = 100; new = 200 }) | Compare-Sample Ms -CompareBy Build -RunBy Part 3>$null
        $single.Conclusion | Should -BeLike '*too few runs*at least 4*'
    }

    It 'gives one verdict on blocks of any size: 2 / 2^6' {
        $old = 1, 10, 100, 1e3, 1e4, 1e5
        $result = New-Part ([ordered]@{ old = $old; new = $old.ForEach{ 1.2 * $_ } }) | Compare-Sample Ms -CompareBy Build -BlockBy Part -MarginPercent 5
        $result.ChangePercent | Assert-Close 20
        $result.PValue | Assert-Close (2 / 64)
        $result.Conclusion | Should -BeLike '*by about 20%, beyond the margin of 5%, over 6 blocks*'
    }

    It 'quotes a margin as it was given' {
        (1..9).ForEach{ [timespan]::FromSeconds($_ / 10) } | Set-Variable durations
        ($durations | Compare-Sample -Reference $durations -Margin 2s).Conclusion | Should -BeLike '*within 2s of*'
    }

    It 'refuses runs or blocks that it cannot use' {
        $parts = New-Part ([ordered]@{ old = 1..5; new = 1..5 })
        Assert-Error InvalidParameter { $parts | Compare-Sample Ms -CompareBy Build -RunBy Part -BlockBy Part }
        Assert-Error PropertyNotFound { $parts | Compare-Sample Ms -Reference (1..9) -RunBy Part } '*-RunBy*'
        Assert-Error TooFewObservations { $parts | Compare-Sample Ms -CompareBy Build -BlockBy Build } '*No block*'
        Assert-Error InvalidParameter { 1..9 | Compare-Sample -Reference (1..9) -Quantile 0.5, 95 }
    }
}
