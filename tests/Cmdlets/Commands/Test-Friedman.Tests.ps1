# Four blocks that agree on three levels: 6 of the 6^4 orders.
Describe 'Test-Friedman' {
    BeforeAll {
        $rows = foreach ($block in 1..4) { foreach ($build in 2, 1, 3) { [pscustomobject]@{ Name = "b$block"; Build = "v$build"; Ms = 100 * $block + $build } } }
    }

    It 'ranks within blocks' {
        $result = $rows | Test-Friedman Ms -CompareBy Build -BlockBy Name
        $result.PValue | Assert-Close (6 / 1296)
        $result.N, $result.EffectSize, $result.MeanRanks | Should -Be 4, 1, 'v1=1; v2=2; v3=3'
        $result.Conclusion | Should -BeLike "*'v3' tends to be the largest and 'v1' the smallest*"
    }

    It 'warns of a block that lacks a level' {
        Get-Warning { $rows | Select-Object -Skip 1 | Test-Friedman Ms -CompareBy Build -BlockBy Name } | Should -BeLike "*1 block*'b1'*"
    }

    It 'needs levels and blocks' {
        Assert-Error InvalidParameter { $rows | Test-Friedman Ms -CompareBy Build } '*-BlockBy*'
        Assert-Error InvalidParameter { $rows | Test-Friedman Ms -BlockBy Name } '*-CompareBy*'
    }
}
