Describe 'Fields in a script block' {
    BeforeAll {
        $rows = 'ms,wait,host', '200,1,a', '1500,2,b', ',3,c', '-,4,d', '90,5,e' | ConvertFrom-Csv
        $rows | Export-Csv "$TestDrive/rows.csv"
    }

    It 'skips and counts a row that lacks a number for <_>' -ForEach '$_.ms / 10', '[double] $_.ms * 0.1', '[math]::Round(($PSItem.ms), 1) / 10' {
        $result = $rows | Measure-Sample ([scriptblock]::Create($_)) 3>$null
        $result.N, $result.Skipped, $result.Minimum, $result.Median | Should -Be 3, 2, 9, 20
    }

    It 'does so for nested and absent fields too' {
        $result = @{ t = @{ ms = 10 } }, @{ t = @{} }, @{ other = 1 } | Measure-Sample { $_.t.ms / 2 } 3>$null
        $result.N, $result.Skipped, $result.Median | Should -Be 1, 2, 5
    }

    It 'lets a script decide for itself' {
        $items = @{ n = 4 }, @{ other = 1 }
        ($items | Measure-Sample { ($_.n ?? 0) * 2 }).Minimum | Should -Be 0
        ($items | Measure-Sample { if ($_.n) { $_.n * 2 } else { 1 } }).Minimum | Should -Be 1
    }

    It 'compares and adds text as numbers, from the pipeline and from a file, and leaves the input alone' {
        ($rows | Test-Binomial { $_.ms -gt 1000 } 3>$null).Statistic | Should -Be 1
        (Measure-Sample { $_.ms + $_.wait } -Path "$TestDrive/rows.csv" 3>$null).Maximum | Should -Be 1502
        $rows[0].ms | Should -BeOfType string
    }

    It 'joins text where it makes a label' {
        ($rows[0] | Measure-Sample wait -GroupBy { $_.ms + $_.wait }).Group | Should -Be '2001'
    }

    It 'reads decimal commas' {
        ('v;w', '12,5;1', '681,375;1' | ConvertFrom-Csv -Delimiter ';' | Measure-Sample { $_.v * 2 }).Maximum | Should -Be 1362.75
        Assert-Error AmbiguousNumber { [pscustomobject]@{ v = '1,234' } | Measure-Sample { $_.v * 2 } } '*-Culture*'
        ([pscustomobject]@{ v = '1,234' } | Measure-Sample { $_.v * 2 } -Culture de-DE).Median | Should -Be 2.468
    }

    It 'keeps all the digits of a long whole number' {
        ([pscustomobject]@{ ticks = '639000000000000007' } | Measure-Sample { $_.ticks - 639000000000000000 }).Median | Should -Be 7
    }

    It 'refuses a misspelt number, so that no gate passes on zeros' {
        Assert-Error PropertyNotFound { Assert-Quantile { $_.sm / 1000 } -Path "$TestDrive/rows.csv" -AtMost 1 } '*$_.sm*ms, wait, host*'
    }

    It 'refuses a misspelt field in the condition of a gate, unless the block allows for its absence' {
        $requests = @(@{ status = 200 }) * 100
        Assert-Error PropertyNotFound { $requests | Assert-Rate { $_.stauts -eq 500 } -AtMost 0.1 } '*$_.stauts*status*'
        $requests | Assert-Rate { $null -ne $_.level -and $_.level -eq 'Error' } -AtMost 0.1 3>$null | Should -BeNullOrEmpty
    }

    It 'warns of any other field that no record has' {
        Get-Warning { $rows | Test-Binomial { $_.hots -eq 'a' } } | Should -BeLike '*$_.hots, which no record has*'
    }

    It "finds PowerShell's own members" {
        (@{ a = 1; b = 2 } | Measure-Sample { $_.Count * 2 }).Median | Should -Be 4
        ([pscustomobject]@{ parts = @{ n = 1 }, @{ n = 2 } } | Measure-Sample { $_.parts.n.Count / 2 }).Median | Should -Be 1
    }
}
