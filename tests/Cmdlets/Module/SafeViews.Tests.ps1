BeforeDiscovery {
    $commands = @(
        'Measure-Sample', 'Get-QuantileInterval', 'Get-Tally', 'Get-Rank', 'Get-EmpiricalCdf', 'Test-Sign', 'Test-Pettitt -Label Level'
        'Test-MannWhitney -CompareBy Level', 'Compare-Sample -CompareBy Level', 'Test-Sign | Get-AdjustedPValue'
    ) -replace '^\S+', '$0 Value -GroupBy Kind -WarningAction SilentlyContinue'
}

BeforeAll {
    function New-Row([string] $Kind, [string] $Level = 'level') {
        1..12 | ForEach-Object { [pscustomobject]@{ Kind = $Kind; Level = "$Level$($_ % 2)"; Value = $_ } }
    }
}

Describe 'In ConstrainedLanguage mode' {
    It 'refuses a method call, so that the tests below mean something' {
        { Get-ShownLine '[IO.Path]::GetTempPath()' -LanguageMode ConstrainedLanguage } | Should -Throw '*language mode*'
    }

    It '<_> prints what it prints in FullLanguage mode' -ForEach $commands {
        $script = "`$Data | $_ | Out-String; `$Data[0..11] | $_ | Out-String; `$Data | $_ | Format-List | Out-String"
        $rows = @(New-Row first) + @(New-Row "second`a")
        $expected = Get-ShownLine $script $rows
        $expected -like '*first*' | Should -Not -BeNullOrEmpty
        Get-ShownLine $script $rows -LanguageMode ConstrainedLanguage | Should -Be $expected
    }
}

Describe 'A label that could steer a terminal' {
    It 'is escaped wherever <_> is printed, and kept in the result' -ForEach $commands {
        $label = "a`e[2Jb`u{202E}"
        $rows = 'plain', $label | ForEach-Object { New-Row $_ "`e]0;title`a" }
        $results = Invoke-Expression "`$rows | $_"
        $results[-1].Group ?? $results[-1].Kind | Should -BeExactly $label
        $results | ConvertTo-Csv | Out-String | Should -Not -BeLike '*escaped*'

        $copies = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($results))
        foreach ($some in $results, $copies) {
            foreach ($format in 'Write-Output', 'Format-List', 'Format-Table', 'Format-Wide', 'Format-Custom') {
                $some | & $format | Out-String -Width 200 | Should -Not -Match '\e\[2J|\e\]|[\a\u202E]' -Because $format
            }
            $some | Format-List | Out-String -Width 200 | Should -Match ([regex]::Escape('a\u001B[2Jb\u202E'))
            @(Get-Item $PSHOME; $some) | Out-String -Width 200 | Should -Not -Match '\e\[2J|\e\]|[\a\u202E]' -Because 'it follows other output'
        }
    }

    It 'is escaped where it is the value of a tally' {
        $text = 'ok', "a`e[2Jb" | Get-Tally | Format-List | Out-String
        $text | Should -Match ([regex]::Escape('a\u001B[2Jb'))
    }
}
