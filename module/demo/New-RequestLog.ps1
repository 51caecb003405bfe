<#
.SYNOPSIS
Makes the synthetic request log requests.csv. No real system produced it.

.DESCRIPTION
Three endpoints are called 80 times each under build v1 and again under v2. Latencies are log-normal, in whole milliseconds.
Two faults are planted: v2 makes /search 30% slower, and leaks memory.
#>
param([string] $Path = "$PSScriptRoot/requests.csv")

[random] $random = [random]::new(7)
[hashtable] $typical = @{ '/home' = 40; '/search' = 120; '/checkout' = 250 }
[datetime] $time = '2026-01-05T09:00:00'

$rows = foreach ($build in 'v1', 'v2') {
    foreach ($round in 1..80) {
        foreach ($endpoint in '/home', '/search', '/checkout') {
            [double] $normal = [math]::Sqrt(-2 * [math]::Log(1 - $random.NextDouble())) * [math]::Cos(2 * [math]::PI * $random.NextDouble())
            [double] $slowdown = if ($build -eq 'v2' -and $endpoint -eq '/search') { 1.3 } else { 1 }
            [double] $leak = if ($build -eq 'v2') { 0.6 * $round } else { 0 }
            $time = $time.AddSeconds(5)
            [pscustomobject]@{
                Time     = $time.ToString('s')
                Build    = $build
                Endpoint = $endpoint
                Status   = if ($random.NextDouble() -lt 0.02) { 500 } else { 200 }
                Elapsed  = [int]($typical[$endpoint] * [math]::Exp(0.25 * $normal) * $slowdown)
                MemoryMB = [int](500 + $random.Next(-20, 21) + $leak)
            }
        }
    }
}
($rows | ConvertTo-Csv -NoTypeInformation) -replace '"' | Set-Content -LiteralPath $Path
