Describe 'Get-Tally' {
    BeforeAll { . "$PSScriptRoot/Samples.ps1" }

    It 'counts numbers, ascending' {
        (10, '9', 10.0 | Get-Tally).ForEach{ "$($_.Value)x$($_.Frequency)" } | Should -Be '9x1', '10x2'
    }

    It 'counts labels, and numbers as labels' {
        ('b', 'A', 'B', '-' | Get-Tally).ForEach{ "$($_.Value)x$($_.Frequency)" } | Should -Be '-x1', 'Ax1', 'bx2'
        ('1.10', '1.1' | Get-Tally -Categorical).Value | Should -Be '1.1', '1.10'
    }

    It 'names each key, unless the name is taken' {
        $row = New-Level @{ a = 1 } | Get-Tally Ms -GroupBy Site, Build
        $row.psobject.Properties.Name | Should -Be 'Site', 'Build', 'Value', 'Frequency', 'Unit'
        Assert-Error InvalidParameter { @{ Ms = 1; Unit = 'a' } | Get-Tally Ms -GroupBy Unit }
    }
}
