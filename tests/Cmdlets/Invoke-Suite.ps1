# Runs Pester tests against a built module. It imports the module, so give it a fresh process.
param(
    [string] $Manifest = "$PSScriptRoot/../../NonparamPS.psd1",
    [string[]] $Path = $PSScriptRoot,
    [string[]] $ExcludeTag = @()
)

$ErrorActionPreference = 'Stop'
$env:NONPARAMPS_MANIFEST = Convert-Path $Manifest
Import-Module "$PSScriptRoot/../../artifacts/tools/pester/6.2.0/tools/Pester.psd1", "$PSScriptRoot/Support.psm1", $env:NONPARAMPS_MANIFEST
$global:ProgressPreference = 'SilentlyContinue'
$result = Invoke-Pester -Configuration @{ Run = @{ Path = $Path; PassThru = $true }; Filter = @{ ExcludeTag = $ExcludeTag } }
"$($result.PassedCount) passed, $($result.FailedCount + $result.FailedContainersCount) failed"
exit [int]($result.Result -ne 'Passed' -or $result.PassedCount -eq 0)
