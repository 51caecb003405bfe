Describe 'Show-StatPlot' {
    BeforeAll { $result = 11..30 | Test-MannWhitney -Reference (1..20) }

    It 'draws within the size given' {
        $lines = $result | Show-StatPlot -Kind Ecdf -Width 50 -Height 12
        ($lines | Measure-Object Length -Maximum).Maximum | Should -BeIn (30..50)
        ($result | Show-StatPlot -Kind Ecdf -Width 50 -Height 30).Count | Should -BeGreaterThan $lines.Count
        "$($result | Show-StatPlot -Kind Ecdf)" | Should -Not -Be "$($result | Show-StatPlot -Kind QQ)"
    }

    It 'writes no escape sequences when redirected, even from labels, with NO_COLOR ''<_>''' -ForEach '1', '' {
        $child = Invoke-ChildScript 'Import-Module $Manifest; 1..20 | Measure-Sample -GroupBy { "`e[31mred" } | Show-StatPlot' @{ NO_COLOR = $_ }
        $child.Text | Should -Match '31mred'
        $child.Text | Should -Not -Match "`e"
    }

    It 'draws the windows of -Every along one time axis' {
        $rows = 0..119 | ForEach-Object { @{ At = ([datetime] '2026-03-02').AddMinutes($_); Ms = $_ % 7 } }
        $lines = $rows | Get-QuantileInterval Ms -Time At -Every 20m -Dependence None | Show-StatPlot -Width 80
        @($lines -match 'over time') | Should -Be 'Median over time'
        "$lines" | Should -Match '00:00 .* 01:00 .* 02:00 .*Time on 2026-03-02'
    }

    It 'refuses what it cannot draw' {
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($result))
        Assert-Error NoDataToPlot { $copy | Show-StatPlot } '*copy*remoting*'
        Assert-Error NoDataToPlot { 1..3 | Show-StatPlot } '*Measure-Sample*'
        Assert-Error NoDataToPlot { @() | Show-StatPlot }
        Assert-Error PlotKindNotSupported { $result | Show-StatPlot -Kind Power }
    }
}
