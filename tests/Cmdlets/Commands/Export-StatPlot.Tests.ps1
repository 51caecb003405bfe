Describe 'Export-StatPlot' {
    BeforeAll { $result = 1..20 | Test-MannKendall }

    It 'writes one whole SVG file, and nothing beside it' {
        $folder = New-Item "$TestDrive/whole" -ItemType Directory
        $file = $result | Export-StatPlot "$folder/a[1].svg" -Width 640 -Height 400 -Kind Series -PassThru
        $svg = ([xml][IO.File]::ReadAllText($file.FullName)).svg
        $svg.width, $svg.height | Should -Be '640', '400'
        (Get-ChildItem $folder -Force).Name | Should -Be 'a[1].svg'
    }

    It 'takes a title, as text, and keeps several pictures apart under it' {
        $file = $result | Export-StatPlot "$TestDrive/titled.svg" -Title 'R & <D>' -PassThru
        ([xml][IO.File]::ReadAllText($file.FullName)).svg.text.'#text' | Should -Contain 'R & <D>'
        $file = 1..20 | Test-MannKendall -GroupBy { $_ % 2 } | Export-StatPlot "$TestDrive/two.svg" -Title Disk -PassThru
        ([xml][IO.File]::ReadAllText($file.FullName)).svg.title | Should -Be 'Disk - Trend: 1; Disk - Trend: 0'
    }

    It 'overwrites only with -Force, and only with a picture' {
        Set-Content ($path = "$TestDrive/kept.svg") 'mine'
        Assert-Error FileExists { $result | Export-StatPlot $path } '*-Force*'
        Assert-Error PlotKindNotSupported { $result | Export-StatPlot $path -Force -Kind Power }
        Get-Content $path | Should -Be 'mine'
        $result | Export-StatPlot $path -Force | Should -BeNull
        Get-Content $path -Raw | Should -Match '</svg>\s*$'
    }

    It 'refuses a path that it cannot honour' {
        Assert-Error UnwritableFile { $result | Export-StatPlot "$TestDrive/none/a.svg" }
        Assert-Error InvalidParameter { $result | Export-StatPlot "$TestDrive/a.png" }
    }
}
