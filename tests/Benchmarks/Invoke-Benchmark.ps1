# Measures the module beside its peers in one run, checks that the answers agree, and prints Markdown tables.
# The peers are taken from PATH. -Suite picks files of the Suites folder, and leaves out the tables of growth and memory.
param([string] $Manifest = "$PSScriptRoot/../../NonparamPS.psd1", [string[]] $Suite = '*')

$ErrorActionPreference = 'Stop'
$ProgressPreference = $WarningPreference = 'SilentlyContinue'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
$env:NONPARAMPS_MANIFEST = Convert-Path $Manifest
Import-Module $env:NONPARAMPS_MANIFEST, "$PSScriptRoot/../Cmdlets/Support.psm1"
. "$PSScriptRoot/Timing.ps1"
Add-Type -Path "$PSScriptRoot/Data.cs" -CompilerOptions '-optimize'
$folder = [IO.Directory]::CreateTempSubdirectory('nonparamps-benchmark').FullName
$python = Get-Command python3, python -CommandType Application -ErrorAction Ignore | Select-Object -First 1 -ExpandProperty Source
$python ??= 'python3'

function Write-Ratio([string] $Work, [string] $Against, [double] $Goal, [object] $Ours, [object] $Theirs, [double] $Relative = 1e-9) {
    if (-not $Theirs) { return "| $Work | $(Format-Seconds $Ours.Seconds) | $Against is not installed | | | $Goal |" }
    $Ours.Answer | Assert-Close $Theirs.Answer -Relative $Relative
    $ratio = $Theirs.Seconds / $Ours.Seconds
    "| $Work | $(Format-Seconds $Ours.Seconds) | $($Theirs.Name ?? $Against) | $(Format-Seconds $Theirs.Seconds) | $('{0:G3}' -f $ratio)$($ratio -lt $Goal ? ' (short)' : '') | $($Goal ? $Goal : '') |"
}

try {
    "PowerShell $($PSVersionTable.PSVersion), $([Runtime.InteropServices.RuntimeInformation]::OSDescription), $([Environment]::ProcessorCount) cores`n"
    '| Work | Time | Against | Its time | Times as fast | Goal |', '|---|---|---|---|---|---|'

    foreach ($suiteFile in Get-ChildItem -Path $Suite.ForEach({ "$PSScriptRoot/Suites/$_.ps1" })) { & $suiteFile }
    if ($PSBoundParameters.ContainsKey('Suite')) { return }

    '', '| Work | 100,000 | 1,000,000 | 10,000,000 |', '|---|---|---|---|'
    $samples = 1e5, 1e6, 1e7 | ForEach-Object { , ([BenchmarkData]::Normal(5, $_, 0), [BenchmarkData]::Normal(6, $_, 0)) }
    $scaling = [ordered]@{
        'Get-QuantileInterval' = { Get-QuantileInterval -InputObject $x }
        'Test-MannWhitney'     = { Test-MannWhitney -InputObject $x -Reference $y -Method Asymptotic }
        'Test-SignedRank'      = { Test-SignedRank -InputObject $x -Method Asymptotic }
        'Test-Pettitt'         = { Test-Pettitt -InputObject $x -Method Asymptotic }
        'Test-MannKendall'     = { Test-MannKendall -InputObject $x -Method Asymptotic }
    }
    foreach ($work in $scaling.GetEnumerator()) {
        $times = foreach ($pair in $samples) {
            $x, $y = $pair
            Format-Seconds (Measure-Median $work.Value -Runs ($x.Count -gt 1e6 ? 1 : 3) -WarmUps ($x.Count -gt 1e6 ? 0 : 1)).Seconds
        }
        "| $($work.Key) | $($times -join ' | ') |"
    }

    '', '| CSV rows, in a new process | Peak memory | First read | Second read |', '|---|---|---|---|'
    [BenchmarkData]::SaveLog("$folder/10.csv", 1e7)
    foreach ($millions in 1, 10) {
        $read = "(Measure-Command { Get-QuantileInterval elapsed -Path '$folder/$millions.csv' }).TotalSeconds"
        $first, $second, $peak = (Invoke-ChildScript "`$ProgressPreference = 'Ignore'; Import-Module `$Manifest; $read; $read; (Get-Process -Id `$PID).PeakWorkingSet64").Text -split '\s+'
        "| $millions million | $([int]([long] $peak / 1MB)) MB | $(Format-Seconds $first) | $(Format-Seconds $second) |"
    }
}
finally { Remove-Item $folder -Recurse -Force }
