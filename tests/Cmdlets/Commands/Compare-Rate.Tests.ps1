# The p-values and bounds for 45 and 11 in 1,000 are SciPy 1.18.1's: fisher_exact, and Miettinen and Nurminen's score.
Describe 'Compare-Rate' {
    BeforeAll {
        . "$PSScriptRoot/Logs.ps1"
        $new = Get-Outcome 45 1000
        $old = Get-Outcome 11 1000
    }

    It 'gives the rates, their difference and a verdict' {
        $result = $new | Compare-Rate -Reference $old
        $result.Verdict, $result.Rate, $result.ReferenceRate, $result.Estimate | Should -Be 'Higher', 0.045, 0.011, 0.034
        $result.PValue | Assert-Close 4.011018496050639e-06
        $result.Lower | Assert-Close 0.020257986060241172 -Relative 1e-7
        $result | Out-String | Should -BeLike '*Rate*4.5% against 1.1%*'
    }

    It 'reads a margin of <_> as one percentage point' -ForEach 0.01, '1%' {
        $result = $new | Compare-Rate -Reference $old -Margin $_ -WarningAction Stop
        $result.PValue | Assert-Close 0.0006975643830542975 -Relative 1e-7
        $result.Conclusion | Should -BeLike '*margin of 1 percentage point *'
    }

    It 'takes counted rows and levels' {
        $rows = "Build,Failed,Rows`nold,true,11`nold,false,989`nnew,true,45`nnew,false,955" | ConvertFrom-Csv
        ($rows | Compare-Rate Failed -Frequency Rows -CompareBy Build -MarginPercent 900).Verdict | Should -Be 'Equivalent'
    }

    It 'counts a burst of failures as less than so many' {
        (Get-Burst | Compare-Rate -Reference (Get-Outcome 30 1000) -Dependence None).Verdict | Should -Be 'Higher'
        $result = Get-Burst | Compare-Rate -Reference (Get-Outcome 30 1000)
        $result.Verdict | Should -Be 'Inconclusive'
        $result.EffectiveN | Should -BeLessThan 200
    }

    It 'compares the rates of runs: 2 / C(8, 4)' {
        $rows = foreach ($run in 1..8) { Get-Outcome $run 10 | ForEach-Object { @{ Build = $run -gt 4; Run = $run; Failed = $_ } } }
        $result = $rows | Compare-Rate Failed -CompareBy Build -RunBy Run
        $result.N, $result.Rate, $result.ReferenceRate | Should -Be 4, 0.65, 0.25
        $result.PValue | Assert-Close (2 / 70)
    }

    It 'refuses a margin that is no difference of rates' {
        Assert-Error InvalidParameter { $new | Compare-Rate -Reference $old -Margin 5 } '*percentage point*'
        Assert-Error InvalidParameter { $new | Compare-Rate -Reference (Get-Outcome 0 50) -MarginPercent 5 } '*rate*is 0*-Margin*'
    }
}
