Describe 'The scripts that also run in Windows PowerShell' {
    It 'pass their checks here' {
        $run = Invoke-ChildScript "& '$(Get-ProjectPath tests/WindowsPowerShell/Test-Module.ps1)' -Module `$Manifest"
        $run.Text | Should -Match '(?m)^\d\d passed, 0 failed'
    }

    It 'make the log that ships' -Tag Core {
        & (Get-ProjectPath module/demo/New-RequestLog.ps1) -Path "$TestDrive/requests.csv"
        Get-Content "$TestDrive/requests.csv" | Should -Be (Get-Content (Get-ProjectPath module/demo/requests.csv))
    }
}
