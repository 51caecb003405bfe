# Measures the module beside its peers in one run, checks that the answers agree, and prints Markdown tables.
param([string] $Manifest = "$PSScriptRoot/../../NonparamPS.psd1")

$ErrorActionPreference = 'Stop'
$ProgressPreference = $WarningPreference = 'SilentlyContinue'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
$env:NONPARAMPS_MANIFEST = Convert-Path $Manifest
Import-Module $env:NONPARAMPS_MANIFEST, "$PSScriptRoot/../Cmdlets/Support.psm1"
. "$PSScriptRoot/Timing.ps1"
Add-Type -Path "$PSScriptRoot/Data.cs" -CompilerOptions '-optimize'
$folder = [IO.Directory]::CreateTempSubdirectory('nonparamps-benchmark').FullName
$python = (Test-Path /usr/bin/python3) ? '/usr/bin/python3' : 'python3'

function Write-Ratio([string] $Work, [string] $Against, [double] $Goal, [object] $Ours, [object] $Theirs, [double] $Relative = 1e-9) {
    if (-not $Theirs) { return "| $Work | $(Format-Seconds $Ours.Seconds) | $Against is not installed | | | $Goal |" }
    $Ours.Answer | Assert-Close $Theirs.Answer -Relative $Relative
    $ratio = $Theirs.Seconds / $Ours.Seconds
    "| $Work | $(Format-Seconds $Ours.Seconds) | $($Theirs.Name ?? $Against) | $(Format-Seconds $Theirs.Seconds) | $('{0:G3}' -f $ratio)$($ratio -lt $Goal ? ' (short)' : '') | $Goal |"
}

try {
    "PowerShell $($PSVersionTable.PSVersion), $([Runtime.InteropServices.RuntimeInformation]::OSDescription), $([Environment]::ProcessorCount) cores`n"
    '| Work | Time | Against | Its time | Times as fast | Goal |', '|---|---|---|---|---|---|'

    $a, $b = [BenchmarkData]::Latencies(1, 200, 0), [BenchmarkData]::Latencies(2, 200, 0.1)
    $ours = Measure-Median { (Test-MannWhitney -InputObject $a -Reference $b -Alternative Less -Method Exact).PValue }
    Write-Ratio 'Exact tied Mann-Whitney, 200 + 200' coin 100 $ours (Measure-Peer Rscript peer.R less 3 ($a, $b) $folder)

    $x, $y = [BenchmarkData]::Normal(3, 1e6, 0.002), [BenchmarkData]::Normal(4, 1e6, 0)
    $ours = Measure-Median { (Test-MannWhitney -InputObject $x -Reference $y).PValue }
    Write-Ratio 'Mann-Whitney with its interval, 1e6 + 1e6' SciPy 4 $ours (Measure-Peer $python peer.py mannwhitneyu 7 ($x, $y) $folder)

    # SciPy refines the limit by a term in 1/sqrt(n), and by default has no continuity correction in the signed rank test.
    $ours = Measure-Median { (Test-Kolmogorov -InputObject $x -Reference $y).PValue }
    Write-Ratio 'Two-sample Kolmogorov, 1e6 + 1e6' SciPy 2 $ours (Measure-Peer $python peer.py ks_2samp 7 ($x, $y) $folder) -Relative 0.005
    $ours = Measure-Median { (Test-SignedRank -InputObject $x -NoContinuityCorrection).PValue }
    Write-Ratio 'Signed rank with its interval, 1e6' SciPy 1.5 $ours (Measure-Peer $python peer.py wilcoxon 7 (, $x) $folder)

    $ours, $theirs = Measure-Median { ($x | Get-QuantileInterval).N }, { ($x | Measure-Object -Average).Count }
    Write-Ratio '1e6 numbers piped to Get-QuantileInterval' 'Measure-Object -Average' 0.9 $ours $theirs

    [BenchmarkData]::SaveLog("$folder/1.csv", 1e6)
    $ours, $theirs = Measure-Median -Runs 3 -WarmUps 1 { (Measure-Sample elapsed -Path "$folder/1.csv").Maximum }, { (Import-Csv "$folder/1.csv" | Measure-Object elapsed -Maximum).Maximum }
    Write-Ratio 'A million-row CSV by -Path' 'Import-Csv, Measure-Object' 15 $ours $theirs

    function Get-Printed([string] $Script) { [double]((Invoke-ChildScript $Script).Text -replace '(?s).*(Statistic|Sum) *: (\d+).*', '$2') }
    $ours, $theirs = Measure-Median -Runs 15 { Get-Printed 'Import-Module $Manifest; 1..20 | Test-SignedRank' }, { Get-Printed '1..20 | Measure-Object -Sum' }
    Write-Ratio 'Start, import, one small test, print' 'Start, Measure-Object, print' 0.75 $ours $theirs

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
