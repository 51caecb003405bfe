Describe 'Results' {
    BeforeAll { . "$PSScriptRoot/../Commands/Samples.ps1" }

    It 'gives one Boolean with -Quiet, by -Alpha' {
        1..6 | Test-Sign -Quiet | Should -BeExactly $true
        1..6 | Test-Sign -Quiet -Alpha 0.01 3>$null | Should -BeExactly $false
    }

    It 'adjusts several results by Holm with -Quiet: 2/64 is significant only alone' {
        New-Level ([ordered]@{ a = 1..6; b = 1..6 }) | Test-Sign Ms -GroupBy Build -Quiet 3>$null | Should -BeExactly $false
        New-Level ([ordered]@{ a = -3..3; b = 1..7 }) | Test-Sign Ms -GroupBy Build -Quiet 3>$null | Should -BeExactly $true
    }

    It 'gives no Boolean when no group could be tested' {
        Assert-Error TooFewObservations { 1, 2 | Test-ShapiroWilk -GroupBy { $_ } -Quiet 2>$null }
    }

    It 'repeats a simulation by its seed, with the number of draws asked for' {
        $first, $again, $other = 1, 1, 2 | ForEach-Object { (-3..6 | Test-SignedRank -Method MonteCarlo -Seed $_).PValue }
        $again | Should -Be $first
        $other | Should -Not -Be $first
        (1..60 | Test-Sign -Method MonteCarlo -SimulationCount 99 -Alternative Greater 3>$null).PValue | Assert-Close 0.01
    }

    It 'refuses a list where one choice belongs' {
        Assert-Error ParameterArgumentTransformationError { 1..9 | Test-Sign -Method Exact, Asymptotic } '*one choice*'
        $unguarded = (Get-Command -Module NonparamPS -CommandType Cmdlet).Parameters.Values | Where-Object {
            $_.ParameterType.IsEnum -and $_.ParameterType.Namespace -eq 'NonparamPS' -and -not $_.Attributes.Where{ $_ -is [Management.Automation.ArgumentTransformationAttribute] }
        }
        $unguarded.Name | Should -BeNull
    }

    It 'is flat and survives CSV, JSON and remoting: <_>' -ForEach @(
        { 1..9 | Test-SignedRank }, { 1..9 | Test-Lilliefors }, { 1..9 | Test-Runs }, { 1..9 | Test-Pettitt }, { 1..9 | Test-MannKendall },
        { 1..9 | Compare-Sample -Reference (3..9) }, { 1..9 | Test-KruskalWallis -Reference (3..9) }, { 1..3 | Get-QuantileInterval }, { 1..9 | Measure-Sample }
    ) {
        $result = & $_ 3>$null
        $columns = $result.psobject.Properties
        $columns.Name | Should -Not -Contain 'Count'
        $columns.Where{ $_.IsSettable -or ($null -ne $_.Value -and $_.Value -isnot [IConvertible]) }.Name | Should -BeNull
        $result | Export-Csv "$TestDrive/result.csv"
        $serializer = [Management.Automation.PSSerializer]
        foreach ($copy in (Import-Csv "$TestDrive/result.csv"), ($result | ConvertTo-Json -EnumsAsStrings | ConvertFrom-Json), $serializer::Deserialize($serializer::Serialize($result))) {
            $copy.psobject.Properties.Name | Should -Be $columns.Name
            $columns.Where{ $_.Value -is [double] }.ForEach{ [double]$copy.($_.Name) | Should -Be $_.Value }
            "$($copy.Conclusion)$($copy.Method)" | Should -Be "$($result.Conclusion)$($result.Method)"
        }
    }
}
