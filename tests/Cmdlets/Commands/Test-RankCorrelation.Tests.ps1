# Exact values are counted over the 120 orders of five pairs: one swap of neighbours, or none, is 5 of them.
Describe 'Test-RankCorrelation' {
    It 'gives <Coefficient> for a list of partners' -ForEach @{ Coefficient = 'Spearman'; Estimate = 0.9 }, @{ Coefficient = 'Kendall'; Estimate = 0.8 } {
        $result = 1..5 | Test-RankCorrelation -PairedWith 10, 30, 20, 40, 500 -Coefficient $Coefficient -Alternative Greater
        $result.Estimate | Assert-Close $Estimate
        $result.PValue | Assert-Close (5 / 120)
    }

    It 'names two columns, skips a missing partner, and has no unit' {
        $rows = 'Ms,Size', '9ms,1', '7ms,2', '8ms,3', '1ms,', '3ms,4', '2ms,5' | ConvertFrom-Csv
        $result = $rows | Test-RankCorrelation Ms -PairedProperty Size -Alternative Less 3>$null
        $result.N, $result.Skipped, $result.Unit | Should -Be 5, 1, $null
        $result.Conclusion | Should -BeLike "'Ms' tends to fall as 'Size' rises (p = 0.0417)*"
    }

    It 'takes two arrays whole, unless a partner is missing' {
        $values = [double[]] (1..5)
        (Test-RankCorrelation -InputObject $values -PairedWith ([int[]] (10, 30, 20, 40, 500))).Estimate | Assert-Close 0.9
        (Test-RankCorrelation -InputObject $values -PairedWith ([double[]] (1, 2, [double]::NaN, 4, 3)) 3>$null).Skipped | Should -Be 1
        Assert-Error LengthMismatch { Test-RankCorrelation -InputObject $values -PairedWith ([double[]] (1..4)) }
    }

    It 'takes partners in another unit' {
        ('1ms', '2ms', '3ms', '4ms', '5ms' | Test-RankCorrelation -PairedWith '1kB', '3kB', '2kB', '4kB', '1MB').Estimate | Assert-Close 0.9
    }

    It 'refuses what does not apply' {
        Assert-Error InvalidParameter { 1..5 | Test-RankCorrelation } '*-PairedProperty*'
        Assert-Error InvalidParameter { 1..5 | Test-RankCorrelation -PairedWith (1..5) -NoContinuityCorrection } '*Kendall*'
    }
}
