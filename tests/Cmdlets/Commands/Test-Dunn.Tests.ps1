Describe 'Test-Dunn' {
    BeforeAll {
        . "$PSScriptRoot/Samples.ps1"
        $rows = New-Level ([ordered]@{ a = 1..3; b = 4..6; c = 7..9 })
    }

    It 'tests every pair: z = 3 / sqrt(5) for neighbours' {
        $results = $rows | Test-Dunn Ms -CompareBy Build -Adjust Bonferroni 3>$null
        $results.ForEach{ $_.Sample + $_.Reference } | Should -Be 'ba', 'ca', 'cb'
        $results[0].Statistic | Assert-Close (3 / [math]::Sqrt(5))
        $results[1].AdjustedPValue | Assert-Close (3 * $results[1].PValue)
    }

    It 'tests against a baseline, in one direction' {
        $results = $rows | Test-Dunn Ms -CompareBy Build -Baseline b -Alternative Less 3>$null
        $results.ForEach{ $_.Sample + $_.Reference } | Should -Be 'ab', 'cb'
        $results[0].PValue | Should -BeLessThan 0.5
        $results[0].PValue + $results[1].PValue | Assert-Close 1
    }

    It 'is asymptotic only' {
        Assert-Error MethodNotSupported { $rows | Test-Dunn Ms -CompareBy Build -Method Exact }
    }
}
