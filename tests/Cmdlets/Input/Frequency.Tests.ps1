Describe '-Frequency and tallies' {
    BeforeAll {
        . "$PSScriptRoot/../Commands/Samples.ps1"
        $trips = @{ objects = { $args[0] }; CSV = { $args[0] | ConvertTo-Csv | ConvertFrom-Csv }; JSON = { $args[0] | ConvertTo-Json | ConvertFrom-Json } }
    }

    It 'counts billions without expanding them, and missing values as often as they occurred' {
        $result = @{ v = 1; n = 3e9 }, @{ v = 2; n = '4000000000' }, @{ v = 9; n = 0 }, @{ v = $null; n = 5 } | Measure-Sample v -Frequency n 3>$null
        $result.N, $result.Median, $result.Maximum, $result.Skipped | Should -Be 7000000000, 2, 2, 5
    }

    It 'refuses the frequency ''<_>''' -ForEach -1, 1.5, 'x', '', 1e30 {
        $frequency = $_
        Assert-Error InvalidFrequency { @{ v = 1; n = 1 }, @{ v = 1; n = $frequency } | Measure-Sample v -Frequency n -SkipInvalid } '*row 2*'
    }

    It 'is not offered by <_>, which needs order' -ForEach 'Test-Runs', 'Test-CoxStuart', 'Test-MannKendall', 'Test-Pettitt', 'Get-Rank', 'Assert-NoTrend' {
        (Get-Command $_).Parameters.Keys | Should -Not -Contain 'Frequency'
    }

    It 'carries numbers, labels, durations and groups through <_>' -ForEach 'objects', 'CSV', 'JSON' {
        $trip = $trips[$_]
        $result = & $trip (1.234, 1.234, 5.678 | Get-Tally) | Measure-Sample Value -Frequency Frequency
        $result.N, $result.Median, $result.Unit | Should -Be 3, 1.234, $null
        $result = & $trip ('00:00:01', '00:00:03' | Get-Tally) | Measure-Sample Value -Frequency Frequency
        $result.Median, $result.Unit | Should -Be 2000, 'ms'
        (& $trip (@('a') * 15 + @('NA') * 5 | Get-Tally) | Test-ChiSquareFit Value -Frequency Frequency).Statistic | Should -Be 5
        $tally = New-Level ([ordered]@{ old = 1, 1, 2; new = 3, 4, 4 }) | Get-Tally Ms -GroupBy Site, Build
        (& $trip $tally | Test-Kolmogorov Value -Frequency Frequency -GroupBy Site -CompareBy Build 3>$null).PValue | Assert-Close (2 / 20)
    }

    It 'merges tallies' {
        $merged = @(1, 1, 2 | Get-Tally) + @(2, 3 | Get-Tally) | Get-Tally Value -Frequency Frequency
        $merged.Frequency | Should -Be 2, 2, 1
    }

    It 'warns of tally rows without -Frequency' {
        Get-Warning { 1, 1, 2 | Get-Tally | Measure-Sample Value } | Should -BeLike '*add -Frequency Frequency*'
    }
}
