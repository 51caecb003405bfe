# Exact values count the 2^n patterns of signs.
Describe 'Test-SignedRank' {
    BeforeAll {
        . "$PSScriptRoot/Samples.ps1"
        $WarningPreference = 'SilentlyContinue'
    }

    It 'tests a median, and estimates it by the Walsh averages' {
        $result = 11..15 | Test-SignedRank -Median 10
        $result.Statistic, $result.Estimate | Should -Be 15, 13
        $result.PValue | Assert-Close (2 / 32)
        11..15 | Test-SignedRank -Median 10 -Method MonteCarlo | Assert-Simulated (2 / 32)
    }

    It 'approximates: z = (7.5 - 1/2) / sqrt(13.75), by scipy.stats.norm' {
        (1..5 | Test-SignedRank -Method Asymptotic -Alternative Greater).PValue | Assert-Close 0.029529114545268353
        (1..5 | Test-SignedRank -Method Asymptotic -Alternative Greater -NoContinuityCorrection).PValue | Assert-Close 0.021557223391537678
    }

    It 'ranks zeros by <ZeroMethod>' -ForEach @{ ZeroMethod = 'Drop'; Sum = 5 }, @{ ZeroMethod = 'Pratt'; Sum = 7 } {
        (0, -1, 2, 3 | Test-SignedRank -ZeroMethod $ZeroMethod 3>$null).Statistic | Should -Be $Sum
    }

    It 'ranks ties by <TieMethod>' -ForEach @{ TieMethod = 'Midrank'; Sum = 8.5 }, @{ TieMethod = 'Conservative'; Sum = 8 }, @{ TieMethod = 'Omit'; Sum = 3 } {
        (-1, 1, 2, 3 | Test-SignedRank -TieMethod $TieMethod -Alternative Greater 3>$null).Statistic | Should -Be $Sum
    }
}
