# With two degrees of freedom the tail is exp(-x/2).
Describe 'Test-ChiSquareFit' {
    BeforeAll {
        . "$PSScriptRoot/Samples.ps1"
        $labels = @('a') * 15 + @('B') * 10 + @('c') * 5
    }

    It 'expects equal shares: (25 + 0 + 25) / 10' {
        $result = $labels | Test-ChiSquareFit
        $result.DegreesOfFreedom | Should -Be 2
        $result.PValue | Assert-Close ([math]::Exp(-2.5))
    }

    It 'counts a category that never occurs, and takes off estimated parameters: 25/10 + 0 + 0 + 25/5' {
        $result = $labels | Test-ChiSquareFit -Expected @{ A = 2; b = 2; c = 1; d = 1 } -EstimatedParameterCount 1
        $result.PValue | Assert-Close ([math]::Exp(-3.75))
    }

    It 'simulates small counts: 2 of 16 sequences are all alike' {
        @('a') * 4 | Test-ChiSquareFit -Expected @{ a = 1; b = 1 } | Assert-Simulated 0.125
    }

    It 'bins values by a distribution' {
        $result = @(0.5) * 15 + @(1.5) * 10 + @(2.5) * 5 | Test-ChiSquareFit -Distribution Uniform -Parameter @{ Minimum = 0; Maximum = 3 } -BinCount 3 3>$null
        $result.PValue | Assert-Close ([math]::Exp(-2.5))
    }

    It 'refuses what does not apply' {
        Assert-Error UnexpectedCategory { $labels | Test-ChiSquareFit -Expected @{ a = 1; b = 1 } } "*'c'*"
        Assert-Error InvalidParameter { $labels | Test-ChiSquareFit -Expected @{ a = 1; b = 1; c = -1 } }
        Assert-Error InvalidParameter { $labels | Test-ChiSquareFit -BinCount 3 }
        Assert-Error MethodNotSupported { $labels | Test-ChiSquareFit -Method Exact }
    }
}
