# Windows PowerShell applies no binding redirects to a module. If two of its assemblies ask for different versions of a third,
# they may get two copies of it, and a span of one is then no span to the other.
Describe 'The build for Windows PowerShell' -Tag Core {
    BeforeAll {
        $assemblies = foreach ($file in Get-ChildItem (Get-ProjectPath module/bin/netstandard2.0) -Filter *.dll -Recurse) {
            $image = [Reflection.PortableExecutable.PEReader]::new($file.OpenRead())
            try {
                $metadata = [Reflection.Metadata.PEReaderExtensions]::GetMetadataReader($image)
                $references = $metadata.AssemblyReferences | ForEach-Object { $metadata.GetAssemblyReference($_).GetAssemblyName() }
                @{ Own = $metadata.GetAssemblyDefinition().GetAssemblyName(); References = $references }
            }
            finally { $image.Dispose() }
        }
    }

    It 'ships exactly the version that each of its assemblies asks for' {
        $shipped = $assemblies.Own | ForEach-Object { "$($_.Name) $($_.Version)" }
        $shipped -like 'System.Memory *' | Should -HaveCount 1
        $unmet = foreach ($assembly in $assemblies) {
            $assembly.References |
                Where-Object { $_.Name -notin 'netstandard', 'System.Management.Automation' -and "$($_.Name) $($_.Version)" -notin $shipped } |
                ForEach-Object { "$($assembly.Own.Name) asks for $($_.Name) $($_.Version)" }
        }
        $unmet | Should -BeNullOrEmpty
    }
}
