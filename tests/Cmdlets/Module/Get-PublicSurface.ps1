# Lists everything that a script can depend on, one item a line. PublicSurface.txt is its recorded output.

$module = Get-Module NonparamPS
$assemblies = Get-ChildItem (Split-Path $module.ImplementingAssembly.Location) -Filter *.dll | ForEach-Object { [Reflection.Assembly]::LoadFrom($_.FullName) }

function Get-TypeName([type] $Type) { [Nullable]::GetUnderlyingType($Type) ? "$([Nullable]::GetUnderlyingType($Type).Name)?" : $Type.Name }

$lines = @(
    $module.ExportedAliases.Values | ForEach-Object { "alias $_ $($_.Definition)" }
    foreach ($command in $module.ExportedCmdlets.Values) {
        $defaults = [Activator]::CreateInstance($command.ImplementingType)
        foreach ($parameter in $command.Parameters.Values.Where({ $command.ImplementingType.GetProperty($_.Name) })) {
            $binding = $parameter.ParameterSets['__AllParameterSets']
            $notes = @(
                if ($binding.Position -ge 0) { "position $($binding.Position)" }
                if ($binding.IsMandatory) { 'mandatory' }
                if ($binding.ValueFromPipeline) { 'pipeline' }
                $parameter.Aliases.Where({ $parameter.Name -notlike "$_*" }) | ForEach-Object { "alias $_" }
                if ("$($defaults.($parameter.Name))" -notin '', '0', 'False') { "default $($defaults.($parameter.Name))" }
            )
            "cmdlet $command -$($parameter.Name) $(Get-TypeName $parameter.ParameterType) $($notes -join ', ')".TrimEnd()
            $parameter.Aliases.Where({ $parameter.Name -like "$_*" }) | ForEach-Object { "abbreviation $command -$_ $($parameter.Name)" }
        }
    }
    foreach ($type in $assemblies.GetExportedTypes()) {
        "type $($type.FullName)"
        if ($type.IsEnum) { [enum]::GetValues($type) | ForEach-Object { "enum $($type.Name).$_ $([int] $_)" } }
        if ($type.IsSubclassOf([NonparamPS.StatResult])) {
            "result $($type.Name) is $($type.BaseType.Name)"
            $type.GetProperties('Public, Instance, DeclaredOnly') | ForEach-Object { "result $($type.Name).$($_.Name) $(Get-TypeName $_.PropertyType)" }
        }
    }
    'Readers.ReadError', 'Engine.AnalysisError', 'Commands.CommandError' | ForEach-Object { $name = "NonparamPS.$_"; $assemblies.ForEach({ $_.GetType($name) }) } |
        Where-Object { $_ } | ForEach-Object { [enum]::GetNames($_) } | ForEach-Object { "error $_" }
)
[Linq.Enumerable]::Order([string[]] $lines, [StringComparer]::Ordinal)
