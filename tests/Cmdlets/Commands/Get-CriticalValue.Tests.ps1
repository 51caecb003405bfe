Describe 'Get-CriticalValue' {
    It 'gives the true size: (1 + 10) / 1024 in each tail' {
        $result = Get-CriticalValue Sign 10
        $result.Lower, $result.Upper | Should -Be 1, 9
        $result.Size | Assert-Close (22 / 1024)
        (Get-CriticalValue Sign 10 -Alternative Greater -Alpha 0.06).Upper | Should -Be 8
    }

    It 'takes a probability or a score' {
        (Get-CriticalValue Binomial 2 -Probability 0.1 -Alternative Greater).Size | Assert-Close 0.01
        (Get-CriticalValue LinearRank 3, 3 -Score Wilcoxon -Alternative Greater -Alpha 0.06).Upper | Should -Be 15
    }

    It 'agrees with scipy.stats.kstwo.isf(0.05, 10)' {
        (Get-CriticalValue Kolmogorov 10).Upper | Assert-Close 0.40924608477750496 -Relative 1e-7
    }

    It 'simulates Lilliefors: scipy.stats.goodness_of_fit gives p = 0.0214 at 0.3545' {
        (Get-CriticalValue Lilliefors 10 -Distribution Exponential -Alpha 0.0214 -SimulationCount 40000 -Seed 2).Upper | Assert-Close 0.3545 -Relative 0.02
        Assert-Error InvalidParameter { Get-CriticalValue Sign 10 -Distribution Gamma }
    }

    It 'takes -Method: scipy.stats.chi2.isf(0.05, 6)' {
        (Get-CriticalValue KruskalWallis (, 10 * 7) -Method Asymptotic).Upper | Assert-Close 12.59158724374398
        Assert-Error TooLargeForExact { Get-CriticalValue KruskalWallis (, 10 * 7) -Method Exact } '*-Method MonteCarlo*'
        Assert-Error MethodNotSupported { Get-CriticalValue Lilliefors 10 -Method Exact }
    }
}
