Describe 'Pairs' {
    It 'takes value minus partner, from a list or a column' {
        $rows = 1..6 | ForEach-Object { @{ After = 3 * $_; Before = $_ } }
        ($rows | Test-Sign After -PairedProperty Before).Estimate | Should -Be 7
        ($rows | Test-Sign After -PairedWith (1..6)).Estimate | Should -Be 7
        ($rows | Test-Sign After -PairedWith $rows -PairedProperty Before).Estimate | Should -Be 7
        ($rows | Test-Sign Before -PairedWith (1..6).ForEach{ @{ Before = 3 * $_ } }).Estimate | Should -Be -7
    }

    It 'skips a pair whole, and keeps the rest in step' {
        $result = 11, $null, 31, 41 | Test-Sign -PairedWith 10, 20, 'NA', 40 3>$null
        $result.N, $result.Skipped, $result.Estimate | Should -Be 2, 2, 1
    }

    It 'ties differences as they are written' {
        (0.825, 0.5 | Test-SignedRank -PairedWith 0.775, 0.55 3>$null).Statistic | Should -Be 1.5
    }

    It 'keeps partners in step across groups' {
        (10, 21, 30, 41 | Test-Sign -GroupBy { $_ % 2 } -PairedWith 9, 16, 29, 36 3>$null).Estimate | Should -Be 1, 5
    }

    It 'applies a Unit column to both sides' {
        $result = @{ a = 5; b = 3; n = 6; Unit = 'ms' } | Test-Sign a -PairedProperty b -Frequency n
        $result.N, $result.Estimate, $result.Unit | Should -Be 6, 2, 'ms'
    }

    It 'refuses lists of different lengths' {
        Assert-Error LengthMismatch { 1..3 | Test-Sign -PairedWith 1, 2 } '*3*2*'
        Assert-Error LengthMismatch { 1..3 | Test-Sign -PairedWith (1..4) }
    }
}
