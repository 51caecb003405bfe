# The expected values follow from the definitions of the units.
Describe 'Units' {
    It 'reads <Cells> as <Values> <Unit>' -ForEach @(
        @{ Cells = '850 ms', '1.2 s', '1m30s', '0:01.52', '40us'; Values = 0.04, 850, 1200, 1520, 90000; Unit = 'ms' }
        @{ Cells = '2,5 s', '1,250 s'; Values = 1250, 2500; Unit = 'ms' }
        @{ Cells = '1 kB', '1 KB', '2MiB'; Values = 1000, 1024, 2097152; Unit = 'B' }
        @{ Cells = '12.5%', '40 %'; Values = 12.5, 40; Unit = '%' }
    ) {
        $rows = $Cells | Get-Tally
        $rows.Value | Should -Be $Values
        $rows[0].Unit | Should -Be $Unit
        ($rows | ConvertTo-Csv | ConvertFrom-Csv | Measure-Sample Value -Frequency Frequency 3>$null).Unit | Should -Be $Unit
    }

    It 'refuses <_> without advice to skip it' -ForEach @(, @('12 ms', '3 KB'); , @(1, '12ms'); , @('5%', '5'); , @('1s', '5m'); , @(1, '3 Mbps')) {
        $cells = $_
        $message = try { $cells | Measure-Sample } catch { "$($_.FullyQualifiedErrorId): $_" }
        $message | Should -BeLike 'InvalidNumber*row 2*'
        $message | Should -Not -BeLike '*SkipInvalid*'
    }

    It 'skips a stray unit among plain numbers on request, but never one kind of unit for another' {
        (1, '12ms', 3 | Measure-Sample -SkipInvalid 3>$null).Skipped | Should -Be 1
        Assert-Error InvalidNumber { '12 ms', '3 KB' | Measure-Sample -SkipInvalid }
    }

    It 'takes the likes of 5s for a category among words' {
        ('none', '5s', '5s' | Get-Tally).Value | Should -Be '5s', 'none'
    }

    It 'reads the argument <Typed> as it was typed' -ForEach @(
        @{ Typed = '2s'; Value = 2000 }, @{ Typed = '1.5s'; Value = 1500 }, @{ Typed = '-2s'; Value = -2000 }, @{ Typed = '1d'; Value = 86400000 }
        @{ Typed = '5us'; Value = 0.005 }, @{ Typed = '5m'; Value = 300000 }, @{ Typed = '300ms'; Value = 300 }, @{ Typed = '1h30m'; Value = 5400000 }
    ) {
        (& ([scriptblock]::Create("'1s', '2s' | Test-Sign -Median $Typed 3>`$null"))).NullValue | Should -Be $Value
    }

    It 'holds an argument to the unit of the data' {
        ('1 KB', '2 KB' | Test-Sign -Median 1KB 3>$null).NullValue | Should -Be 1024
        Assert-Error InvalidNumber { '1 KB', '2 KB' | Test-Sign -Median 300ms } '*duration*sizes*'
        Assert-Error InvalidNumber { 1..9 | Compare-Sample -Reference (1..9) -Margin 5% } '*-MarginPercent*'
    }

    It 'warns of a size against a column that is named for a larger unit' {
        Get-Warning { 1..9 | ForEach-Object { @{ UsedGB = $_ } } | Test-Sign UsedGB -Median 5GB } | Should -BeLike '*taken as bytes*'
    }

    It 'warns when PowerShell has dropped a unit' -Tag Core {
        $limit = [int16] 2
        Get-Warning { 1..9 | ForEach-Object { "$_ s" } | Test-Sign -Median $limit } | Should -BeLike '*dropped the unit*'
    }
}

Describe 'Digits that a double cannot hold' {
    It 'warns of <_>' -ForEach @(, @('1700000000.000000001', '1700000000.000000002'); , @('1700000000.1234567', '1700000000.1234568'); , @('1', '1.00000000000000001')) {
        $cells = $_
        Get-Warning { $cells | Measure-Sample } | Should -BeLike '*more digits than can be held*'
    }

    It 'is silent where nothing ties' {
        Get-Warning { '0.10000000000000001', '0.30000000000000004', (1d / 3), (2d / 3) | Measure-Sample } | Should -BeNullOrEmpty
    }

    It 'takes the exact difference of ticks' {
        $result = 638700000000000007 | Test-Sign -PairedWith 638700000000000000 -Alpha 0.5 -Alternative Greater -WarningVariable warned
        $result.Estimate | Should -Be 7
        $warned | Should -BeNullOrEmpty
    }
}
