# Three pairs that do not overlap are in order in one of 90 deals.
Describe 'Test-Jonckheere' {
    BeforeAll {
        . "$PSScriptRoot/Samples.ps1"
        $rows = New-Level ([ordered]@{ '1.10' = 5, 6; '1.1' = 1, 2; '1.9' = 3, 4 })
    }

    It 'follows -Order, with versions in quotes' {
        $result = $rows | Test-Jonckheere Ms -CompareBy Build -Order '1.1', 1.9, '1.10' -Alternative Greater
        $result.PValue | Assert-Close (1 / 90)
        $result.Conclusion | Should -BeLike "*rise in the order '1.1', '1.9', '1.10'*"
    }

    It 'takes the levels as first seen otherwise' {
        ($rows | Test-Jonckheere Ms -CompareBy Build).Statistic | Should -Be 4
    }

    It 'refuses an order that <Fault>' -ForEach @(
        @{ Fault = 'lacks a level'; Order = '1.1', '1.9'; Message = "*not name*'1.10'*" }
        @{ Fault = 'has an unknown one'; Order = '1.1', '1.9', '2'; Message = "*'2', which is not a level*" }
        @{ Fault = 'could mean two'; Order = 1.1, 1.9; Message = '*in quotes*' }
        @{ Fault = 'repeats one'; Order = '1.1', '1.1'; Message = '*twice*' }
    ) {
        Assert-Error InvalidParameter { $rows | Test-Jonckheere Ms -CompareBy Build -Order $Order } $Message
    }
}
