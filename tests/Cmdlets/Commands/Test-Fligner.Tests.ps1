Describe 'Test-Fligner' {
    BeforeAll {
        . "$PSScriptRoot/Samples.ps1"
        $levels = [ordered]@{ a = 3, 1, 4, 1, 5, 9, 2, 6, 5, 35, 8, 9; b = 27, 18, 2, 8, 18, 28, 4, 5, 9, 45, 23, 53; c = 2, 7, 1, 8, 2, 8, 1 }
    }

    It 'agrees with scipy.stats.fligner, halved for one side' {
        (New-Level $levels | Test-Fligner Ms -CompareBy Build -Method Asymptotic 3>$null).PValue | Assert-Close 0.016055745317770417
        $result = $levels.b | Test-Fligner -Reference $levels.a -Alternative Greater -Method Asymptotic 3>$null
        $result.PValue | Assert-Close (0.023114194563503436 / 2)
        $result.Conclusion | Should -BeLike 'The sample is more spread out than the reference*'
    }

    It 'refuses a direction for three levels, and a level of two values' {
        Assert-Error InvalidParameter { New-Level $levels | Test-Fligner Ms -CompareBy Build -Alternative Less }
        Assert-Error TooFewObservations { 1, 2 | Test-Fligner -Reference (1..5) }
    }
}
