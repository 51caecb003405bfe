# Runs dotnet and fresh PowerShell processes, and stops if they fail.

[string] $Root = Convert-Path "$PSScriptRoot/../.."

# PowerShell as a .NET tool has no executable of its own: it is pwsh.dll, run by dotnet.
[string[]] $PowerShellCommand = if ((Split-Path ([Environment]::ProcessPath) -LeafBase) -eq 'pwsh' -and
    (Split-Path ([Environment]::ProcessPath)) -eq $PSHOME) { [Environment]::ProcessPath }
else { (Get-Command dotnet -CommandType Application)[0].Source, (Join-Path $PSHOME 'pwsh.dll') }

function Invoke-Dotnet {
    & dotnet @args
    if ($LASTEXITCODE) { throw "dotnet $($args[0]) failed with exit code $LASTEXITCODE." }
}

function Invoke-PowerShell {
    [string] $program, [string[]] $lead = $PowerShellCommand
    & $program @lead -NoLogo -NoProfile -NonInteractive @args
    if ($LASTEXITCODE) { throw "PowerShell failed with exit code $LASTEXITCODE." }
}

function Reset-Folder([string] $Path) {
    if (Test-Path -LiteralPath $Path) { Remove-Item -LiteralPath $Path -Recurse -Force }
    (New-Item $Path -ItemType Directory).FullName
}

# Windows cannot delete an assembly that is loaded, and finding that out half way would leave half a module.
function Assert-NotLoaded([string] $Folder) {
    if (-not $IsWindows -or -not (Test-Path -LiteralPath $Folder)) { return }
    foreach ($assembly in Get-ChildItem -LiteralPath $Folder -Filter *.dll -Recurse) {
        try { $assembly.OpenWrite().Dispose() }
        catch [IO.IOException] { throw "$assembly is in use. Close the PowerShell sessions that have imported NonparamPS from there, and try again." }
    }
}

function Get-ModuleVersion {
    (Select-String -LiteralPath "$Root/NonparamPS.psd1" -Pattern "ModuleVersion\s*=\s*'([^']+)'").Matches[0].Groups[1].Value
}
