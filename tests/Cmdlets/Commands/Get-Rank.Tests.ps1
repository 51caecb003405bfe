# An array has a Rank of its own, so the column is read with ForEach-Object.
Describe 'Get-Rank' {
    It 'ranks in input order by <TieMethod>' -ForEach @(@{ TieMethod = 'Midrank'; Ranks = 4, 2.5, 1, 2.5 }, @{ TieMethod = 'Minimum'; Ranks = 4, 2, 1, 2 },
        @{ TieMethod = 'Maximum'; Ranks = 4, 3, 1, 3 }, @{ TieMethod = 'Dense'; Ranks = 3, 2, 1, 2 }, @{ TieMethod = 'Omit'; Ranks = 2, 1 }) {
        30, 20, 10, 20 | Get-Rank -TieMethod $TieMethod | ForEach-Object Rank | Should -Be $Ranks
    }

    It 'breaks ties by the seed' {
        $first, $again, $other = 1, 1, 2 | ForEach-Object { , (@(5) * 20 | Get-Rank -TieMethod Random -Seed $_ | ForEach-Object Rank) }
        $first | Sort-Object | Should -Be (1..20)
        "$again" | Should -Be "$first"
        "$other" | Should -Not -Be "$first"
    }
}
