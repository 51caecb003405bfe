Describe 'Test-Binomial' {
    BeforeAll { . "$PSScriptRoot/Samples.ps1" }

    It 'takes counts, with the Clopper-Pearson bound 0.025^(1/n)' {
        $result = Test-Binomial -SuccessCount 6 -TrialCount 6
        $result.PValue | Assert-Close (2 / 64)
        $result.Lower | Assert-Close ([math]::Pow(0.025, 1 / 6))
        Test-Binomial -SuccessCount 6 -TrialCount 6 -Method MonteCarlo | Assert-Simulated (2 / 64)
    }

    It 'takes outcomes in any form' {
        $result = $true, 'TRUE', 1, '1', 'false', 0 | Test-Binomial -Alternative Greater
        $result.PValue | Assert-Close (22 / 64)
        Assert-Error InvalidNumber { 1, 2 | Test-Binomial } '*not an outcome*'
    }

    It 'joins the tails of B(4, 1/4) by <Rule>' -ForEach @{ Rule = 'Double'; P = 26 / 256 }, @{ Rule = 'Likelihood'; P = 13 / 256 } {
        (Test-Binomial -SuccessCount 3 -TrialCount 4 -Probability 0.25 -TwoSidedRule $Rule).PValue | Assert-Close $P
    }

    It 'approximates: z = 2, by scipy.stats.norm' {
        (Test-Binomial -SuccessCount 4 -TrialCount 4 -Method Asymptotic -NoContinuityCorrection).PValue | Assert-Close (2 * 0.022750131948179195)
    }

    It 'refuses the count <_>' -ForEach 11, -1, 0.4, '0,5', '' {
        $count = $_
        Assert-Error InvalidParameter { Test-Binomial -SuccessCount $count -TrialCount 10 } '*whole number*'
    }

    It 'takes counts or data, not both' {
        Assert-Error InvalidParameter { 1, 0 | Test-Binomial -SuccessCount 1 -TrialCount 2 }
    }
}
