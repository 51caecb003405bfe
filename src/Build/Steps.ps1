# Runs independent commands side by side.

function New-Step([string] $Name, [string[]] $Command) { [pscustomobject]@{ Name = $Name; Command = $Command } }

function New-PowerShellStep([string] $Name, [string] $Script, [string[]] $Arguments = @()) {
    New-Step $Name ($PowerShellCommand + '-NoLogo', '-NoProfile', '-NonInteractive', '-File', $Script + $Arguments)
}

# Starts the steps in order, one for each core, and shows each one's output in one piece. It throws at the end if any failed.
function Invoke-Step([object[]] $Step) {
    [string[]] $failed = @()
    Write-Host "Running: $($Step.Name -join '; ')"
    $Step | ForEach-Object -ThrottleLimit ([Environment]::ProcessorCount) -Parallel {
        [string] $program, [string[]] $arguments = $_.Command
        $clock = [Diagnostics.Stopwatch]::StartNew()
        try {
            $output = & $program @arguments 2>&1
            $passed = $LASTEXITCODE -eq 0
        }
        catch {
            $output = $_
            $passed = $false
        }
        [pscustomobject]@{ Name = $_.Name; Output = $output; Passed = $passed; Seconds = [int] $clock.Elapsed.TotalSeconds }
    } | ForEach-Object {
        Write-Host "`n== $($_.Name): $($_.Passed ? 'passed' : 'FAILED') in $($_.Seconds) s"
        $_.Output | ForEach-Object { Write-Host "$_" }
        if (-not $_.Passed) { $failed += $_.Name }
    }
    if ($failed) { throw "These steps failed: $($failed -join '; ')." }
}
