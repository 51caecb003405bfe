# Keeps other modules' versions of our libraries from being used in place of ours in PowerShell 7.
#
# The module's own assemblies must be in the default load context, or scripts could not name their types. That context answers a
# reference with any loaded version that is at least as high, and asks Hosting/Dependencies.cs only if there is none. So the shipped
# assemblies ask for a major version that no library has.

using namespace System.Reflection.Metadata

# Dependencies.PrivateMajorVersion is the same number.
[uint16] $PrivateMajorVersion = 60000

function Set-PrivateReference([string] $Assembly, [string[]] $Library) {
    [byte[]] $image = [IO.File]::ReadAllBytes($Assembly)
    $file = [Reflection.PortableExecutable.PEReader]::new([IO.MemoryStream]::new($image))
    [MetadataReader] $metadata = [PEReaderExtensions]::GetMetadataReader($file)
    [int] $row = $file.PEHeaders.MetadataStartOffset + [Reflection.Metadata.Ecma335.MetadataReaderExtensions]::GetTableMetadataOffset($metadata, 'AssemblyRef')
    foreach ($handle in $metadata.AssemblyReferences) {
        # A row of the AssemblyRef table starts with the major version, in two bytes (ECMA-335, II.22.5).
        if ($metadata.GetString($metadata.GetAssemblyReference($handle).Name) -in $Library) {
            [BitConverter]::GetBytes($PrivateMajorVersion).CopyTo($image, $row)
        }
        $row += [Reflection.Metadata.Ecma335.MetadataReaderExtensions]::GetTableRowSize($metadata, 'AssemblyRef')
    }
    $file.Dispose()
    [IO.File]::WriteAllBytes($Assembly, $image)
}

function Protect-Library([string] $Folder) {
    [string[]] $libraries = (Get-ChildItem -LiteralPath "$Folder/libraries" -Filter *.dll).BaseName
    Get-ChildItem -LiteralPath $Folder -Filter *.dll | ForEach-Object { Set-PrivateReference $_.FullName $libraries }
}
