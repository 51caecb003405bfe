# Writes the files that are made from the built assembly: the format and type files and the help. It loads the assembly, so it runs in a process of its own.

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Help.ps1"

[string] $root = Convert-Path "$PSScriptRoot/../.."
[psmoduleinfo] $module = Import-Module "$root/module/bin/net8.0/NonparamPS.dll" -PassThru

foreach ($kind in @{ File = 'Format'; Writer = 'FormatFile' }, @{ File = 'Types'; Writer = 'TypeFile' }) {
    [string] $xml = $module.ImplementingAssembly.GetType("NonparamPS.Commands.$($kind.Writer)").GetMethod('Text').Invoke($null, @())
    Set-Content -LiteralPath "$root/module/bin/NonparamPS.$($kind.File).ps1xml" $xml -Encoding utf8BOM
}

# Get-Help looks only beside the manifest.
[string] $help = ConvertTo-Maml -Command $module.ExportedCmdlets.Values -Folder "$root/docs/cmdlets"
$null = New-Item "$root/en-US/NonparamPS.dll-Help.xml" -Value $help -Force
Copy-Item -LiteralPath "$root/module/about_NonparamPS.help.txt" "$root/en-US"
