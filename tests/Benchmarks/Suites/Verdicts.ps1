# What allowing for dependence costs Compare-Sample. It is set against -Dependence None, which keeps no order, or against
# another build of the module if NONPARAMPS_BASELINE names its manifest.

Add-Type -CompilerOptions '-optimize' @'
using System;
using System.IO;

public static class GroupedLog
{
    /// <summary>Whole-millisecond latencies of two builds, one after the other, in 20 groups.</summary>
    public static void Save(string path, double[] latencies)
    {
        using var file = new StreamWriter(path);
        file.WriteLine("label,build,elapsed");
        for (var i = 0; i < latencies.Length; i++)
        {
            file.WriteLine($"g{i % 20},{(2 * i < latencies.Length ? "old" : "new")},{latencies[i]}");
        }
    }
}
'@

# Runs a comparison in a new process, and gives its first estimate, its median time and the peak memory.
function Measure-Comparison([string] $Module, [string] $Setup, [string] $Command, [int] $Runs) {
    $script = "`$ProgressPreference = `$WarningPreference = 'SilentlyContinue'; Import-Module '$Module'; . '$PSScriptRoot/../Timing.ps1'; $Setup
        `$timing = Measure-Median { @($Command)[0].Estimate } -Runs $Runs -WarmUps 1
        `"`$(`$timing.Answer) `$(`$timing.Seconds) `$((Get-Process -Id `$PID).PeakWorkingSet64)`""
    $answer, $seconds, $peak = (Invoke-ChildScript $script).Text.Trim() -split ' '
    [pscustomobject]@{ Answer = [double] $answer; Seconds = [double] $seconds; Megabytes = [int]([long] $peak / 1MB) }
}

function Measure-Dependence([string] $Setup, [string] $Command, [int] $Runs) {
    Measure-Comparison $env:NONPARAMPS_MANIFEST $Setup $Command $Runs
    if ($env:NONPARAMPS_BASELINE) { Measure-Comparison $env:NONPARAMPS_BASELINE $Setup $Command $Runs }
    else { Measure-Comparison $env:NONPARAMPS_MANIFEST $Setup "$Command -Dependence None" $Runs }
}

$against = $env:NONPARAMPS_BASELINE ? 'The baseline build' : '-Dependence None'
$arrays = "Add-Type -Path '$PSScriptRoot/../Data.cs'; `$x = [BenchmarkData]::Normal(3, 1e6, 0.002); `$y = [BenchmarkData]::Normal(4, 1e6, 0)"
$ours, $theirs = Measure-Dependence $arrays 'Compare-Sample -InputObject $x -Reference $y' 15
Write-Ratio 'Compare-Sample, 1e6 + 1e6' $against 0.67 $ours $theirs

[GroupedLog]::Save("$folder/groups.csv", [BenchmarkData]::Latencies(1, 1e7, 0))
$ours, $theirs = Measure-Dependence '' "Compare-Sample elapsed -Path '$folder/groups.csv' -CompareBy build -GroupBy label" 1
Write-Ratio "Compare-Sample, 10 million rows in 20 groups (peak memory $($ours.Megabytes) MB against $($theirs.Megabytes) MB)" $against 0.67 $ours $theirs
