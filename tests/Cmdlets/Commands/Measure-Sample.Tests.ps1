Describe 'Measure-Sample' {
    It 'summarises 1 to 100' {
        $s = 100..1 | Measure-Sample
        $s.N, $s.DistinctCount, $s.Minimum, $s.P25, $s.Median, $s.P75, $s.P90, $s.P95, $s.P99, $s.Maximum | Should -Be 100, 100, 1, 25.5, 50.5, 75.5, 90.5, 95.5, 99.5, 100
        $s.MedianAbsoluteDeviation | Should -Be 25
        $s.RankCorrelation | Assert-Close 1
    }

    It 'has no correlation for a constant, and no answer for nothing' {
        (7, 7 | Measure-Sample).RankCorrelation | Should -BeNull
        Assert-Error TooFewObservations { @() | Measure-Sample }
    }
}
