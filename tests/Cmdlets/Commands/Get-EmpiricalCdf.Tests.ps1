Describe 'Get-EmpiricalCdf' {
    It 'gives each distinct value, in a band of scipy.stats.kstwo.isf(0.1, 4)' {
        $rows = 3, 1, 2, 2 | Get-EmpiricalCdf -Confidence 0.9
        $rows.Value | Should -Be 1, 2, 3
        $rows.Probability | Should -Be 0.25, 0.75, 1
        $rows[0].Upper | Assert-Close (0.25 + 0.5652158052926669) -Relative 1e-7
        $rows[0].Lower, $rows[2].Upper | Should -Be 0, 1
    }

    It 'says how to write a percentage' {
        Assert-Error InvalidParameter { 1..4 | Get-EmpiricalCdf -Confidence 95 } '*0.95 for 95%*'
    }
}
