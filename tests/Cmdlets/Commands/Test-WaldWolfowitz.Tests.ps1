Describe 'Test-WaldWolfowitz' {
    BeforeAll { . "$PSScriptRoot/Samples.ps1" }

    It 'counts runs: 2 of 20 orders have two' {
        (4..6 | Test-WaldWolfowitz -Reference (1..3)).PValue | Assert-Close 0.1
        4..6 | Test-WaldWolfowitz -Reference (1..3) -Method MonteCarlo | Assert-Simulated 0.1
    }

    It 'approximates: z = (2 - 4) / sqrt(1.2), by scipy.stats.norm' {
        (4..6 | Test-WaldWolfowitz -Reference (1..3) -Method Asymptotic -NoContinuityCorrection).PValue | Assert-Close 0.033944577430914495
    }

    It 'takes the most runs that ties allow, or omits them' {
        $result = 3..5 | Test-WaldWolfowitz -Reference (1..3) 3>$null
        $result.MinimumRuns, $result.MaximumRuns, $result.Statistic | Should -Be 2, 4, 4
        (3..5 | Test-WaldWolfowitz -Reference (1..3) -TieMethod Omit 3>$null).PValue | Assert-Close (2 / 6)
    }
}
