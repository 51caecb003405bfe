Describe '-GroupBy' {
    BeforeAll { . "$PSScriptRoot/../Commands/Samples.ps1" }

    It 'repeats in order of first appearance, whatever the case or the kind of space' {
        $rows = @{ k = 'z z'; v = 1 }, @{ k = 'NA'; v = 5 }, @{ k = "Z$([char]0xA0)Z "; v = 3 }, @{ v = 7 }, @{ k = ' '; v = 9 }
        ($rows | Measure-Sample v -GroupBy k).ForEach{ "$($_.Group)=$($_.Median)" } | Should -BeExactly 'z z=2', 'NA=5', '=8'
    }

    It 'keeps combinations of keys apart' {
        $rows = @{ a = 'x'; b = 'yz'; v = 1 }, @{ a = 'xy'; b = 'z'; v = 3 }, @{ a = 'x'; b = 'yz'; v = 2 }, @{ a = 'X'; b = 'YZ'; v = 5 }
        ($rows | Measure-Sample v -GroupBy a, b, { $_.v % 2 }).ForEach{ "$($_.Group)=$($_.N)" } | Should -Be 'x, yz, 1=2', 'xy, z, 1=1', 'x, yz, 0=1'
    }

    It 'reports a key that no row has' {
        Assert-Error PropertyNotFound { New-Level @{ a = 1 } | Measure-Sample Ms -GroupBy Host }
        Get-Warning { New-Level @{ a = 1 } | Measure-Sample Ms -GroupBy { $null } } | Should -BeLike 'No row has a -GroupBy key*'
    }

    It 'goes on after a group that fails' {
        $results = New-Level ([ordered]@{ a = 1, 2, 4; b = 1; c = 1, 3, 9 }) | Test-ShapiroWilk Ms -GroupBy Build -ErrorAction SilentlyContinue -ErrorVariable failures
        $results.Group | Should -Be 'a', 'c'
        $failures.FullyQualifiedErrorId | Should -BeLike 'TooFewObservations,*'
        $failures.TargetObject | Should -Be 'b'
    }
}
