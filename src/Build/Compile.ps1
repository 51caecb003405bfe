# Compiles the module and lays it out under module/bin.

# Everything is compiled once, here, and the steps that follow only run it.
function Build-Module([switch] $WithTests, [switch] $WithFrameworkTests) {
    Write-Host 'Building NonparamPS...'
    [string] $project = $WithTests ? "$Root/NonparamPS.slnx" : "$Root/src/NonparamPS"
    Invoke-Dotnet build $project --configuration Release --nologo --verbosity quiet '-nodeReuse:false' "-p:NetFramework=$WithFrameworkTests"
    Assert-NotLoaded "$Root/module/bin"
    [string] $bin = Reset-Folder "$Root/module/bin"
    foreach ($target in 'net8.0', 'netstandard2.0') {
        Copy-Assembly -From "$Root/artifacts/bin/NonparamPS/release_$target" -To "$bin/$target"
    }
    Protect-Library "$bin/net8.0"
    Invoke-PowerShell -File "$PSScriptRoot/Write-Generated.ps1"
}

# The module's own assemblies stand together; the libraries have a folder that only its loader looks in.
function Copy-Assembly([string] $From, [string] $To) {
    $null = New-Item "$To/libraries" -ItemType Directory -Force
    foreach ($file in Get-ChildItem -LiteralPath $From -Filter *.dll) {
        Copy-Item -LiteralPath $file.FullName ($file.Name -like 'NonparamPS*' ? $To : "$To/libraries")
    }
}
