# The samples and the check that the tests of the cmdlets share.

# Holds a Monte Carlo p-value to the true one, within four standard errors of a two-sided estimate.
function Assert-Simulated([Parameter(ValueFromPipeline)] [object] $Result, [Parameter(Position = 0)] [double] $Expected) {
    if ($Result.Method -ne 'MonteCarlo' -or -not ($Result.PValueError -gt 0)) { throw "Expected a simulation with its error, but got $($Result.Method)." }
    $Result.PValue | Assert-Close $Expected -Relative (4 * [math]::Sqrt(2 / $Expected / 19999))
}

# One object for each value, with its level: New-Level ([ordered]@{ a = 1, 2; b = 3 }).
function New-Level([Collections.IDictionary] $Levels, [string] $Site = 'x') {
    foreach ($level in $Levels.Keys) { foreach ($value in $Levels[$level]) { [pscustomobject]@{ Site = $Site; Build = $level; Ms = $value } } }
}

# The ten values for which the tests of fit quote SciPy.
function Get-FitSample { 2.1, 3.4, 1.9, 5.6, 4.4, 3.1, 9.8, 2.7, 3.9, 6.5 }
