Describe 'Test-KruskalWallis' {
    BeforeAll {
        . "$PSScriptRoot/Samples.ps1"
        $rows = New-Level ([ordered]@{ a = 1, 2; b = 3, 4; c = 5, 6 })
    }

    It 'gives H = 32/7, which 6 of 90 assignments reach' {
        $result = $rows | Test-KruskalWallis Ms -CompareBy Build
        $result.Statistic | Assert-Close (32 / 7)
        $result.PValue | Assert-Close (6 / 90)
        $result.DegreesOfFreedom, $result.SumOfSquares | Should -Be 2, 32
        ($rows | Test-KruskalWallis Ms -CompareBy Build -Method Asymptotic 3>$null).PValue | Assert-Close ([math]::Exp(-16 / 7))
        $rows | Test-KruskalWallis Ms -CompareBy Build -Method MonteCarlo | Assert-Simulated (6 / 90)
    }

    It 'omits ties' {
        ($rows + (New-Level @{ a = 9; b = 9 }) | Test-KruskalWallis Ms -CompareBy Build -TieMethod Omit 3>$null).Statistic | Assert-Close (32 / 7)
    }

    It 'refuses one level, and an exact answer that is out of reach' {
        Assert-Error TooFewObservations { $rows | Test-KruskalWallis Ms -CompareBy Site }
        Assert-Error TooLargeForExact { 1..900 | Test-KruskalWallis -CompareBy { $_ % 6 } -Method Exact }
    }
}
