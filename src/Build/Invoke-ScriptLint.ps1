# Checks every PowerShell file of the project against ScriptRules.ps1.

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Tools.ps1"
. "$PSScriptRoot/ScriptRules.ps1"

[IO.FileInfo[]] $files = Get-ChildItem -LiteralPath $Root -Force | Where-Object Name -NotIn 'artifacts', '.git' |
    Get-ChildItem -Recurse -File -Force | Where-Object Extension -In '.ps1', '.psm1', '.psd1'
[string[]] $faults = foreach ($file in $files) {
    [string] $name = [IO.Path]::GetRelativePath($Root, $file.FullName).Replace('\', '/')
    [bool] $runsInWindowsPowerShell = $name -match '^(module/|tests/WindowsPowerShell/|NonparamPS\.psd1)'
    Find-ScriptFault (Get-Content -LiteralPath $file.FullName -Raw) -ForWindowsPowerShell:$runsInWindowsPowerShell | ForEach-Object { "${name}:$_" }
}
$faults
"$($files.Count) PowerShell files have $($faults.Count) faults."
exit [int]($faults.Count -gt 0)
