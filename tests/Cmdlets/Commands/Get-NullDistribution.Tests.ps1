# Expected values are counted by enumeration.
Describe 'Get-NullDistribution' {
    It 'tabulates <Options.Test>' -ForEach @(
        @{ Options = @{ Test = 'Binomial'; SampleSize = 2; Probability = 0.25 }; Values = 0..2; Ways = 9, 6, 1 }
        @{ Options = @{ Test = 'Sign'; SampleSize = 2 }; Values = 0..2; Ways = 1, 2, 1 }
        @{ Options = @{ Test = 'SignedRank'; SampleSize = 3 }; Values = 0..6; Ways = 1, 1, 1, 2, 1, 1, 1 }
        @{ Options = @{ Test = 'RankSum'; SampleSize = 2, 2 }; Values = 3..7; Ways = 1, 1, 2, 1, 1 }
        @{ Options = @{ Test = 'MannWhitney'; SampleSize = 2, 2 }; Values = 0..4; Ways = 1, 1, 2, 1, 1 }
        @{ Options = @{ Test = 'LinearRank'; SampleSize = 2, 2; Score = 'AnsariBradley' }; Values = 2..4; Ways = 1, 4, 1 }
        @{ Options = @{ Test = 'Median'; SampleSize = 2, 2 }; Values = 0..2; Ways = 1, 4, 1 }
        @{ Options = @{ Test = 'Runs'; SampleSize = 2, 2 }; Values = 2..4; Ways = 2, 2, 2 }
    ) {
        $rows = Get-NullDistribution @Options
        $rows.Statistic | Should -Be $Values
        $all = ($Ways | Measure-Object -Sum).Sum
        0..($Ways.Count - 1) | ForEach-Object { $rows[$_].Probability | Assert-Close ($Ways[$_] / $all) }
    }

    It 'gives tails that include the value' {
        (Get-NullDistribution KruskalWallis 2, 2, 2)[-1].UpperTail | Assert-Close (6 / 90)
        (Get-NullDistribution Sign 2)[1].LowerTail | Assert-Close 0.75
    }

    It 'refuses what does not apply' {
        Assert-Error InvalidParameter { Get-NullDistribution RankSum 3 }
        Assert-Error InvalidParameter { Get-NullDistribution Sign 3 -Probability 0.2 }
    }

    It 'says when it has to simulate' {
        Get-Warning { Get-NullDistribution KruskalWallis (, 10 * 7) -SimulationCount 99 } | Should -BeLike '*too large*simulated*'
        (Get-NullDistribution Sign 5 -Method MonteCarlo -SimulationCount 99)[0].Method | Should -Be MonteCarlo
    }
}
