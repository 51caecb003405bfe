Describe 'Get-AdjustedPValue' {
    It 'adjusts by <Adjust>, as defined' -ForEach @(@{ Adjust = 'Holm'; Factors = 3, 1 }, @{ Adjust = 'Bonferroni'; Factors = 3, 3 }, @{ Adjust = 'None'; Factors = 1, 1 },
        @{ Adjust = 'BenjaminiHochberg'; Factors = 3, 1 }, @{ Adjust = 'BenjaminiYekutieli'; Factors = 5.5, (11 / 6) }) {
        $adjusted = 0.2, 0.001, '0,01' | Get-AdjustedPValue -Adjust $Adjust
        $adjusted[1] | Assert-Close (0.001 * $Factors[0])
        $adjusted[0] | Assert-Close (0.2 * $Factors[1])
    }

    It 'gives copies of results, decided anew, also after a round trip' {
        $results = (1..6 | Test-Sign), (1..6 | Test-Sign)
        foreach ($copies in ($results | Get-AdjustedPValue), ($results | ConvertTo-Csv | ConvertFrom-Csv | Get-AdjustedPValue)) {
            $copies[0].AdjustedPValue | Assert-Close (4 / 64)
            $copies.Significant | Should -Be $false, $false
        }
        $results.Significant | Should -Be $true, $true
    }

    It 'keeps the place of a missing value' {
        0.01, $null, 0.04 | Get-AdjustedPValue 3>$null | Should -Be 0.02, $null, 0.04
    }

    It 'refuses what is no p-value' {
        Assert-Error InvalidNumber { 0.1, 1.5 | Get-AdjustedPValue } '*row 2*'
        Assert-Error PropertyNotFound { @{ P = 0.1 } | Get-AdjustedPValue }
    }

    It 'points to -Adjust when the method is given without its name' {
        Assert-Error InvalidParameter { 0.01, 0.04 | Get-AdjustedPValue Bonferroni } '*-Adjust*'
    }
}
