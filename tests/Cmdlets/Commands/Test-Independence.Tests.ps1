Describe 'Test-Independence' {
    BeforeAll { $counts = 'Server,Status,Rows', 'a,200,8', 'a,500,2', 'b,200,1', 'b,500,5' | ConvertFrom-Csv }

    It 'agrees with scipy.stats.fisher_exact, and names the excess' {
        $result = $counts | Test-Independence Status -CompareBy Server -Frequency Rows
        $result.PValue | Assert-Close 0.034965034965034975
        $result.Conclusion | Should -BeLike "'Status' depends on the level: '500' has a share of 83.3% in 'b', against 20% in 'a'*"
    }

    It 'takes labels from a script block' {
        ($counts | Test-Independence { $_.Status -ge 500 } -CompareBy Server -Frequency Rows).PValue | Assert-Close 0.034965034965034975
    }

    It 'needs two levels' {
        Assert-Error InvalidParameter { $counts | Test-Independence Status } '*-CompareBy*'
        Assert-Error TooFewObservations { $counts[0, 1] | Test-Independence Status -CompareBy Server }
        Assert-Error TooFewObservations { @() | Test-Independence Status -CompareBy Server }
    }
}
