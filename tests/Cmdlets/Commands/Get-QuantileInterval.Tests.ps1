# Coverages are sums of C(10, k) / 1024: 1, 10, 45, 120, 210, 252 and back.
Describe 'Get-QuantileInterval' {
    It 'gives the interval for <Options.Values>' -ForEach @(@{ Options = @{ Side = 'Both' }; Bounds = 2, 9; Ways = 1002 }, @{ Options = @{ Kind = 'Symmetric' }; Bounds = 2, 9; Ways = 1002 },
        @{ Options = @{ Side = 'Upper' }; Bounds = [double]::NegativeInfinity, 9; Ways = 1013 }, @{ Options = @{ Kind = 'Shortest'; Confidence = 0.9 }; Bounds = 2, 8; Ways = 957 }) {
        $result = 10..1 | Get-QuantileInterval @Options
        $result.Lower, $result.Upper | Should -Be $Bounds
        $result.Confidence | Assert-Close ($Ways / 1024)
    }

    It 'estimates by <Estimator>' -ForEach @{ Estimator = 'Average'; Expected = 2.5, 5.5 }, @{ Estimator = 'NearestRank'; Expected = 2, 5 }, @{ Estimator = 'Linear'; Expected = 2.8, 5.5 } {
        (1..10 | Get-QuantileInterval -Quantile 0.2, 0.5 -Estimator $Estimator 3>$null).Estimate | Should -Be $Expected
    }

    It 'rounds 50.5 -+ 9.8 outward when asymptotic' {
        $result = 1..100 | Get-QuantileInterval -Method Asymptotic
        $result.LowerRank, $result.UpperRank | Should -Be 40, 61
    }

    It 'says how many observations a bound needs: 0.95^59 < 0.05' {
        $result = 1..10 | Get-QuantileInterval -Quantile 0.95 -Side Upper -WarningVariable warned 3>$null
        $result.Upper | Should -Be ([double]::PositiveInfinity)
        "$warned" | Should -BeLike '*59*'
    }

    It 'refuses what it cannot do' {
        Assert-Error InvalidParameter { 1..10 | Get-QuantileInterval -Quantile 95 }
        Assert-Error TooFewObservations { @() | Get-QuantileInterval }
    }
}
