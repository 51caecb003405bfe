# Exact values are hypergeometric.
Describe 'Test-Median' {
    BeforeAll { . "$PSScriptRoot/Samples.ps1" }

    It 'compares two levels' {
        (4..6 | Test-Median -Reference (1..3) -Alternative Greater).PValue | Assert-Close (1 / 20)
        4..6 | Test-Median -Reference (1..3) -Alternative Greater -Method MonteCarlo | Assert-Simulated (1 / 20)
    }

    It 'approximates: z = sqrt(5), by scipy.stats.norm' {
        (4..6 | Test-Median -Reference (1..3) -Alternative Greater -Method Asymptotic -NoContinuityCorrection 3>$null).PValue | Assert-Close 0.012673659338734126
    }

    It 'counts the median as <AtMedian>' -ForEach @{ AtMedian = 'Above'; P = 1 / 10 }, @{ AtMedian = 'Below'; P = 3 / 10 }, @{ AtMedian = 'Omit'; P = 1 / 6 } {
        (3..5 | Test-Median -Reference 1, 2 -AtMedian $AtMedian -Alternative Greater).PValue | Assert-Close $P
    }

    It 'takes three levels together: chi-square 4 with tail exp(-2)' {
        $rows = New-Level ([ordered]@{ a = 1, 2; b = 3, 4; c = 5, 6 })
        ($rows | Test-Median Ms -CompareBy Build -Method Asymptotic 3>$null).PValue | Assert-Close ([math]::Exp(-2))
        Assert-Error InvalidParameter { $rows | Test-Median Ms -CompareBy Build -Alternative Less }
    }

    It 'reports the counts, and the one that Get-CriticalValue speaks of' {
        $result = 3..7 | Test-Median -Reference 1, 2
        $result.Counts | Should -Be 'reference: 2 below, 0 above; sample: 1 below, 1 equal, 3 above'
        $result.BelowCount, $result.AboveCount, $result.ReferenceBelowCount, $result.ReferenceAboveCount | Should -Be 1, 3, 2, 0
        $row = Get-NullDistribution Median 5, 2 | Where-Object Statistic -EQ $result.AboveCount
        (3..7 | Test-Median -Reference 1, 2 -AtMedian Below -Alternative Greater).PValue | Assert-Close $row.UpperTail
    }
}
