# Packages and installs the built module.

# Copies what ships, and returns the path of its manifest.
function Copy-Module([string] $To) {
    $To = Reset-Folder $To
    $null = New-Item "$To/module" -ItemType Directory
    Copy-Item -LiteralPath "$Root/module/bin", "$Root/module/demo" "$To/module" -Recurse
    Copy-Item -LiteralPath "$Root/NonparamPS.psd1", "$Root/LICENSE", "$Root/module/THIRD-PARTY-NOTICES.txt", "$Root/en-US", "$Root/README.md", "$Root/docs" $To -Recurse
    "$To/NonparamPS.psd1"
}

function New-Package {
    [string] $package = "$Root/artifacts/NonparamPS.$(Get-ModuleVersion).nupkg"
    [string] $manifest = Copy-Module -To "$Root/artifacts/staging/NonparamPS"
    if (Test-Path -LiteralPath $package) { Remove-Item -LiteralPath $package }
    Compress-PSResource -Path (Split-Path $manifest) -DestinationPath "$Root/artifacts"
    Write-Host "Wrote $(Convert-Path -LiteralPath $package)"
}

function Install-ForUser {
    [string] $modules = if ($IsWindows) { Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules' }
    else { [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES') }
    [string] $manifest = Copy-Module -To "$modules/NonparamPS/$(Get-ModuleVersion)"
    Write-Host "Installed in $(Split-Path $manifest). Start with: Get-Help about_NonparamPS"
}
