#!/usr/bin/env pwsh
#Requires -Version 7.4

<#
.SYNOPSIS
Builds, tests, demonstrates, packages, installs or measures NonparamPS.

.PARAMETER Task
Build      Compiles the module, so that Import-Module ./NonparamPS.psd1 works.
Test       Runs xunit on the libraries, and Pester on the built module in fresh processes.
Lint       Checks the format of all C# and the syntax of all PowerShell.
Demo       Analyses a small synthetic request log, showing each command and its answer.
Package    Writes artifacts/NonparamPS.<version>.nupkg.
Install    Installs the module for the current user.
Benchmark  Measures speed against SciPy, R and PowerShell's own cmdlets.
Calibrate  Simulates every test under its null hypothesis.

.PARAMETER Integration
With Test, also runs the tests that start an SSH server and PostgreSQL on loopback.
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Lint', 'Demo', 'Package', 'Install', 'Benchmark', 'Calibrate')]
    [string] $Task = 'Build',

    [switch] $Integration
)

$ErrorActionPreference = 'Stop'
Set-StrictMode -Version Latest
foreach ($part in 'Tools', 'Compile', 'Isolate', 'Verify', 'Package') { . "$PSScriptRoot/src/Build/$part.ps1" }

if ($Task -notin 'Lint', 'Calibrate') { Build-Module }
switch ($Task) {
    'Test' { Invoke-TestSuite -Integration:$Integration }
    'Lint' { Invoke-Lint }
    'Demo' { Invoke-PowerShell -File "$Root/module/demo/Start-Demo.ps1" }
    'Package' { New-Package }
    'Install' { Install-ForUser }
    'Benchmark' { Invoke-PowerShell -File "$Root/tests/Benchmarks/Invoke-Benchmark.ps1" }
    'Calibrate' { Invoke-Dotnet run --project "$Root/tests/NonparamPS.Calibration" --configuration Release }
}
