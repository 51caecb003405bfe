# The steps that test and lint what has been built.

# The slowest come first, so that no core waits long at the end.
function Get-TestStep([switch] $Integration) {
    [string] $suite = "$Root/tests/Cmdlets/Invoke-Suite.ps1"
    New-PowerShellStep 'Pester' $suite
    if ([Environment]::Version.Major -ge 10) {
        New-PowerShellStep 'Pester on the netstandard2.0 build' $suite '-Manifest', (New-NetStandardCopy), '-ExcludeTag', 'Core'
    }
    else { Write-Warning 'The netstandard2.0 build is not tested: it needs a newer System.Text.Json than PowerShell has before 7.6.' }
    if ($Integration) {
        Get-FrameworkStep
        New-PowerShellStep 'Servers and the browser' $suite '-Path', "$Root/tests/Integration"
    }
    New-Step 'Quick calibration' 'dotnet', 'run', '--project', "$Root/tests/NonparamPS.Calibration", '--configuration', 'Release', '--no-build', 'quick'
    New-Step 'xunit' 'dotnet', 'test', "$Root/NonparamPS.slnx", '--configuration', 'Release', '--framework', 'net10.0', '--no-build', '--nologo', "-p:NetFramework=$Integration"
}

# The libraries' tests on .NET Framework or, as the nearest thing to it, on Mono.
function Get-FrameworkStep {
    [string[]] $runner = (Get-ChildItem -LiteralPath "$Root/artifacts/tools/xunit.runner.console")[-1].FullName + '/tools/net48/xunit.console.exe'
    [string[]] $options = '-nologo'
    if (-not $IsWindows) {
        $runner = @('mono') + $runner

        # These tests are of how large a sample can be, not of the runtime, and would take Mono longer than any other.
        $options += '-noclass', 'NonparamPS.Engine.Tests.ReachTests'
    }
    foreach ($project in Get-ChildItem -LiteralPath "$Root/tests" -Filter *.Tests -Directory) {
        [string] $assembly = "$Root/artifacts/bin/$($project.Name)/release_net48/$($project.Name).dll"
        New-Step "$($project.Name) on .NET Framework" ($runner + $assembly + $options)
    }
}

# The analyzers have already run, in the compiler.
function Get-LintStep([switch] $Integration) {
    # It has no switch for the configuration, and needs the source generator that was built.
    $env:Configuration = 'Release'
    New-Step 'dotnet format' 'dotnet', 'format', "$Root/NonparamPS.slnx", '--verify-no-changes', '--no-restore'
    New-PowerShellStep 'PowerShell lint' "$PSScriptRoot/Invoke-ScriptLint.ps1"
    if ($Integration) {
        New-Step 'actionlint' (@('actionlint') + (Get-ChildItem -LiteralPath "$Root/.github/workflows").FullName)
        New-Step 'ruff' 'ruff', 'check', '--no-cache', $Root
        New-Step 'shellcheck' 'shellcheck', "$Root/.ci/run"
    }
}

function Restore-TestTool {
    Invoke-Dotnet restore "$Root/tests/Cmdlets/Tools.csproj" --packages "$Root/artifacts/tools" --verbosity quiet
}

# The module as Windows PowerShell would load it.
function New-NetStandardCopy {
    [string] $manifest = Copy-Module -To "$Root/artifacts/netstandard/NonparamPS"
    Remove-Item -LiteralPath "$Root/artifacts/netstandard/NonparamPS/module/bin/net8.0" -Recurse
    Set-Content -LiteralPath $manifest (Get-Content -LiteralPath $manifest -Raw).Replace("-eq 'Core'", "-ne 'Core'")
    $manifest
}
