Describe 'Test-Pettitt' {
    BeforeAll {
        . "$PSScriptRoot/Samples.ps1"
        $rows = New-Level ([ordered]@{ mon = 2; tue = $null; wed = 1; thu = 3; fri = 8; sat = 7; sun = 9 })
    }

    It 'finds the change, K = 9, and quotes its label' {
        $result = $rows | Test-Pettitt Ms -Label Build -Method Asymptotic 3>$null
        $result.Statistic, $result.Index, $result.Label, $result.MedianBefore, $result.MedianAfter | Should -Be 9, 3, 'thu', 2, 8
        $result.PValue | Assert-Close (2 * [math]::Exp(-6 * 81 / 252))
    }

    It 'gives the time of the first value after the change' {
        $timed = 9..0 | ForEach-Object { [pscustomobject]@{ At = ([datetime] '2026-03-01').AddDays($_); Ms = 10 * [int]($_ -ge 4) } }
        ($timed | Test-Pettitt Ms -Time At).Time | Should -Be ([datetime] '2026-03-05')
    }

    It 'points to Find-ChangePoint after a rise and its recovery' {
        Get-Warning { @(100) * 30 + @(150) * 20 + @(100) * 20 | Test-Pettitt } | Should -BeLike '*Find-ChangePoint*'
    }

    It 'simulates: 2 of the 20 splits into halves reach 9' {
        $rows | Test-Pettitt Ms -Method MonteCarlo 3>$null | Assert-Simulated 0.1
    }

    It 'refuses what it cannot do' {
        Assert-Error MethodNotSupported { 1..9 | Test-Pettitt -Method Exact }
        Assert-Error PropertyNotFound { $rows | Test-Pettitt Ms -Label Day }
    }
}
