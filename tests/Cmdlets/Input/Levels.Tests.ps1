Describe '-CompareBy, -Baseline and -Reference' {
    BeforeAll {
        . "$PSScriptRoot/../Commands/Samples.ps1"
        $rows = New-Level ([ordered]@{ '1.1' = 1..5; '1.10' = 11..15; '007' = 21..25 })
    }

    It 'compares each other level with the first seen' {
        ($rows | Test-MannWhitney Ms -CompareBy Build).ForEach{ "$($_.Sample)-$($_.Reference)=$($_.Estimate)" } | Should -Be '1.10-1.1=10', '007-1.1=20'
    }

    It 'takes the baseline as it was typed' {
        ($rows | Test-MannWhitney Ms -CompareBy Build -Baseline 1.10).Estimate | Should -Be -10, 10
        ($rows | Test-MannWhitney Ms -CompareBy Build -Baseline 007).Estimate | Should -Be -20, -10
        Assert-Error BaselineNotFound { $rows | Test-MannWhitney Ms -CompareBy Build -Baseline 1.100 } '*1.1, 1.10, 007*'
    }

    It 'finds a level that is a number or a Boolean by its value' {
        (1..10 | Test-MannWhitney -CompareBy { $_ % 2 / 2 } -Baseline 0.50).Reference | Should -Be '0.5'
        (1..10 | Test-MannWhitney -CompareBy { $_ -gt 5 } -Baseline $true).Estimate | Should -Be -5
    }

    It 'skips and counts rows without a level' {
        $result = $rows[0..9] + @{ Ms = 99 } | Test-MannWhitney Ms -CompareBy Build -WarningVariable warned 3>$null
        $result.N, $result.ReferenceN, $result.Skipped | Should -Be 5, 5, 1
        $warned | Should -BeLike '*1 row with no -CompareBy level*'
    }

    It 'never swaps the baseline in a group that lacks it' {
        $results = $rows + (New-Level ([ordered]@{ '1.10' = 1..5; '007' = 1..5 }) -Site y) |
            Test-MannWhitney Ms -CompareBy Build -GroupBy Site -ErrorAction SilentlyContinue -ErrorVariable failures
        $results.Group | Should -Be 'x', 'x'
        $failures.FullyQualifiedErrorId | Should -BeLike 'BaselineNotFound,*'
    }

    It 'takes values or objects as the reference' {
        ($rows[5..9] | Test-MannWhitney Ms -Reference (1..5)).Estimate | Should -Be 10
        ($rows[5..9] | Test-MannWhitney Ms -Reference $rows[0..4]).Estimate | Should -Be 10
        Assert-Error InvalidNumber { 1..5 | Test-MannWhitney -Reference 1, 'x' } '*row 2 of -Reference*'
    }

    It 'matches a grouped reference by key, and shares one without keys' {
        $reference = New-Level ([ordered]@{ '007' = 1..5; '1.10' = 2..6 })
        ($rows[5..14] | Test-MannWhitney Ms -GroupBy Build -Reference $reference).Estimate | Should -Be 9, 20
        foreach ($key in 'Build', { $_.Build }) {
            ($rows[5..14] | Test-MannWhitney Ms -GroupBy $key -Reference (1..5).ForEach{ @{ Ms = $_ } }).Estimate | Should -Be 10, 20
        }
    }

    It 'counts a reference by -Frequency, and plain values once' {
        $tally = 5, 5, 6, 7, 8 | Get-Tally
        ($tally | Test-Kolmogorov Value -Frequency Frequency -Reference (1, 1, 1, 2 | Get-Tally) 3>$null).ReferenceN | Should -Be 4
        ($tally | Test-Kolmogorov Value -Frequency Frequency -Reference 1, 2, 3 3>$null).ReferenceN | Should -Be 3
    }

    It 'refuses parameters that would be ignored' {
        Assert-Error InvalidParameter { $rows | Test-MannWhitney Ms -Reference 1, 2 -Baseline a }
        Assert-Error InvalidParameter { $rows | Test-MannWhitney Ms -Reference 1, 2 -CompareBy Build }
        Assert-Error TooFewObservations { $rows | Test-MannWhitney Ms -CompareBy Site } '*nothing to compare*'
    }
}
