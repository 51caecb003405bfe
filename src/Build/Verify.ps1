# The tests and the linters.

function Invoke-TestSuite([switch] $Integration) {
    Invoke-Dotnet test "$Root/NonparamPS.slnx" --configuration Release --nologo --disable-build-servers
    Invoke-Dotnet run --project "$Root/tests/NonparamPS.Calibration" --configuration Release --disable-build-servers quick
    Invoke-Dotnet restore "$Root/tests/Cmdlets/Tools.csproj" --packages "$Root/artifacts/tools" --verbosity quiet
    [string] $suite = "$Root/tests/Cmdlets/Invoke-Suite.ps1"
    Invoke-PowerShell -File $suite
    Write-Host 'Again, against the netstandard2.0 build...'
    Invoke-PowerShell -File $suite -Manifest (New-NetStandardCopy) -ExcludeTag Core
    if ($Integration) { Invoke-PowerShell -File $suite -Path "$Root/tests/Integration" }
}

# The module as Windows PowerShell would load it.
function New-NetStandardCopy {
    [string] $manifest = Copy-Module -To "$Root/artifacts/netstandard/NonparamPS"
    Remove-Item -LiteralPath "$Root/artifacts/netstandard/NonparamPS/module/bin/net8.0" -Recurse
    Set-Content -LiteralPath $manifest (Get-Content -LiteralPath $manifest -Raw).Replace("-eq 'Core'", "-ne 'Core'")
    $manifest
}

function Invoke-Lint {
    Invoke-Dotnet build "$Root/NonparamPS.slnx" --configuration Release --nologo --verbosity quiet --disable-build-servers
    Invoke-Dotnet format "$Root/NonparamPS.slnx" --verify-no-changes
    [IO.FileInfo[]] $files = Get-ChildItem -LiteralPath $Root -Force | Where-Object Name -NotIn 'artifacts', '.git' |
        Get-ChildItem -Recurse -File -Force | Where-Object Extension -In '.ps1', '.psm1', '.psd1'
    [string[]] $faults = foreach ($file in $files) {
        [Management.Automation.Language.ParseError[]] $errors = @()
        $null = [Management.Automation.Language.Parser]::ParseFile($file.FullName, [ref] $null, [ref] $errors)
        $errors.ForEach({ "$($file.FullName):$($_.Extent.StartLineNumber): $($_.Message)" })
    }
    if ($faults) { throw $faults -join "`n" }
    Write-Host "The C# is formatted and passes the analyzers, and $($files.Count) PowerShell files parse."
}
