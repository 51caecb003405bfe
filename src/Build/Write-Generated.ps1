# Writes the files that are made from the built assembly: the format file and the help. It loads the assembly, so it runs in a process of its own.

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Help.ps1"

[string] $root = Convert-Path "$PSScriptRoot/../.."
[psmoduleinfo] $module = Import-Module "$root/module/bin/net8.0/NonparamPS.dll" -PassThru

[string] $views = $module.ImplementingAssembly.GetType('NonparamPS.Commands.FormatFile').GetMethod('Text').Invoke($null, @())
Set-Content -LiteralPath "$root/module/bin/NonparamPS.Format.ps1xml" $views

[string] $help = ConvertTo-Maml -Command $module.ExportedCmdlets.Values -Folder "$root/docs/cmdlets"
foreach ($target in 'net8.0', 'netstandard2.0') {
    $null = New-Item "$root/module/bin/$target/en-US/NonparamPS.dll-Help.xml" -Value $help -Force
}
