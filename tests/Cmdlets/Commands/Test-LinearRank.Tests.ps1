# Exact values count the ways to share out the scores.
Describe 'Test-LinearRank' {
    BeforeAll { . "$PSScriptRoot/Samples.ps1" }

    It 'finds the highest three of six by <_>' -ForEach 'Wilcoxon', 'VanDerWaerden', 'NormalScore', 'Savage', 'Median' {
        (4..6 | Test-LinearRank -Reference (1..3) -Score $_ -Alternative Greater).PValue | Assert-Close (1 / 20)
    }

    It 'finds the outer two of six more spread by <_>' -ForEach 'AnsariBradley', 'SiegelTukey', 'Mood', 'Klotz' {
        (1, 6 | Test-LinearRank -Reference (2..5) -Score $_ -Alternative Greater).PValue | Assert-Close (1 / 15)
    }

    It 'scores ties by <TieMethod>' -ForEach @{ TieMethod = 'Average'; Sum = 6.5 + 16 }, @{ TieMethod = 'Midrank'; Sum = 6.25 + 16 } {
        (2, 3 | Test-LinearRank -Reference 1, 2 -Score { param([double] $Rank, [double] $N) $Rank * $Rank } -TieMethod $TieMethod).Statistic | Should -Be $Sum
    }

    It 'approximates: z = 4.5 / sqrt(5.25), by scipy.stats.norm' {
        (4..6 | Test-LinearRank -Reference (1..3) -Score Wilcoxon -Method Asymptotic).PValue | Assert-Close (2 * 0.024767306717813353)
        4..6 | Test-LinearRank -Reference (1..3) -Score Savage -Method MonteCarlo | Assert-Simulated 0.1
    }

    It 'refuses the score <_>' -ForEach 'Nope', 'Savage, VanDerWaerden', '1' {
        $score = $_
        Assert-Error InvalidParameter { 4..6 | Test-LinearRank -Reference (1..3) -Score $score } '*Klotz*'
    }
}
