Describe 'Test-BrunnerMunzel' {
    It 'agrees with scipy.stats.brunnermunzel' {
        $result = 27, 18, 2, 8, 18, 28, 4, 5, 9, 45, 23, 53 | Test-BrunnerMunzel -Reference 3, 1, 4, 1, 5, 9, 2, 6, 5 -Method Asymptotic
        $result.PValue | Assert-Close 0.0004212621119633249
    }

    It 'counts samples that do not overlap as one split of 70' {
        $result = '5ms', '6ms', '7ms', '8ms' | Test-BrunnerMunzel -Reference '1ms', '2ms', '3ms', '4ms' -Alternative Greater 3>$null
        $result.PValue | Assert-Close (1 / 70)
        $result.Estimate, $result.Unit | Should -Be 1, $null
    }

    It 'has nothing to test in equal values, and refuses a single one' {
        Get-Warning { 3, 3 | Test-BrunnerMunzel -Reference 3, 3 } | Should -BeLike 'All values are equal*'
        Assert-Error TooFewObservations { 1 | Test-BrunnerMunzel -Reference 2, 3 }
    }
}
