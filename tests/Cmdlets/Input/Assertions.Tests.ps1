Describe 'Assertions in scripts' {
    BeforeAll {
        $failures = @(
            '1..10 | Assert-Quantile -AtMost 1 -ErrorAction SilentlyContinue'
            '1..10 | Assert-NoTrend'
            '11..20 | Assert-NoRegression -Reference (1..10)'
            '@{ a = 1 } | Assert-Quantile b -AtMost 9'
            'Assert-NoTrend -Path ./no-such-file.csv'
            '1..10 | Assert-Quantile -AtMost 99 -Quantle 0.9'
            '1..10 | Assert-Quantile -AtMost 99 -Quantile high'
            '1..10 | Assert-Quantile -AtMost $unset'
            '1..10 | Assert-NoRegression -Reference (1..10) -MarginPercent "5%"'
            '1..10 | Assert-NoTrend -Alternative Down'
            '1..10 + "x" | Assert-Quantile -AtMost 99'
            '1..10 | Assert-Quantile { if ($_ -eq 3) { Get-Item ./no-such-file } else { $_ } } -AtMost 99'
        )
    }

    It 'lets a script go on after success, and gives a failure an exit code' {
        $child = Invoke-ChildScript "Import-Module `$Manifest`n1..10 | Assert-Quantile -AtMost 99`n'first' + 'step'`n$($failures[0])`n'second' + 'step'"
        $child.ExitCode | Should -Not -Be 0
        $child.Text | Should -Match '(?s)firststep.*Expected the median'
        $child.Text | Should -Not -Match 'secondstep'
    }

    It 'gives an error an exit code' {
        $child = Invoke-ChildScript "Import-Module `$Manifest`n$($failures[5])`n'next' + 'step'"
        $child.ExitCode | Should -Not -Be 0
        $child.Text | Should -Not -Match 'nextstep'
    }

    It 'ends the script at every kind of failure' {
        # A runspace of its own has no enclosing try, which would make any error end the script.
        $shell = [powershell]::Create()
        $null = $shell.AddScript('Import-Module $env:NONPARAMPS_MANIFEST').Invoke()
        foreach ($failure in $failures) {
            $shell.Commands.Clear()
            { $shell.AddScript("$failure; `$global:wentOn = `$true").Invoke() } | Should -Throw -Because $failure
            $shell.Runspace.SessionStateProxy.GetVariable('wentOn') | Should -BeNull -Because $failure
        }
        $shell.Dispose()
    }

    It 'passes and fails tests in Pester <_>' -ForEach '5.9.1', '6.2.0' {
        Set-Content "$TestDrive/Gate.Tests.ps1" "Describe g { It a { 1..10 | Assert-Quantile -AtMost 99 }`nIt b { $($failures[0]) }`nIt c { $($failures[3]) } }"
        $child = Invoke-ChildScript "Import-Module `$Manifest, '$(Get-ProjectPath "artifacts/tools/pester/$_/tools/Pester.psd1")'
            (Invoke-Pester '$TestDrive/Gate.Tests.ps1' -PassThru -Output None).Tests | ForEach-Object { `$_.Result + ' ' + `$_.ErrorRecord.DisplayErrorMessage }"
        $child.Text | Should -Match "(?s)^Passed\s+Failed Expected the median.*Failed .*No item of the input has 'b'"
    }
}
