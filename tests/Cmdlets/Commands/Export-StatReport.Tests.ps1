Describe 'Export-StatReport' {
    BeforeAll {
        . "$PSScriptRoot/Samples.ps1"
        $results = New-Level ([ordered]@{ old = 1..9; '<script>' = 11..19 }) | Compare-Sample Ms -CompareBy Build 3>$null
    }

    It 'writes a whole page in which labels stay text' {
        $page = $results | Export-StatReport "$TestDrive/a.html" -Title 'R & D' -Kind Box -PassThru | Get-Content -Raw
        $page | Should -Match '(?s)R &amp; D.*&lt;script&gt;.*<svg.*</html>\s*$'
        $page | Should -Not -Match '<script'
    }

    It 'overwrites only with -Force' {
        Set-Content ($path = "$TestDrive/kept.html") 'mine'
        Assert-Error FileExists { $results | Export-StatReport $path }
        $results | Export-StatReport $path -Force
        Get-Content $path -Raw | Should -Match '</html>'
    }

    It 'writes nothing for a copy of a result' {
        Assert-Error NoDataToPlot { $results | Select-Object * | Export-StatReport "$TestDrive/b.html" } '*copy*'
        "$TestDrive/b.html" | Should -Not -Exist
    }
}
