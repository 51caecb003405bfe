Describe '<Command> -Force' -ForEach @(
    @{ Command = 'Export-StatPlot'; Extension = 'svg' }
    @{ Command = 'Export-StatReport'; Extension = 'html' }
) {
    BeforeAll { $result = 1..20 | Measure-Sample }

    BeforeEach {
        $folder = (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory).FullName
        $file = "$folder/kept.$Extension"
        $link = "$folder/link.$Extension"
        Set-Content $file 'old'
    }

    AfterEach { Get-ChildItem $folder -Filter *.tmp -Force | Should -BeNullOrEmpty }

    It 'keeps the mode <_>' -Skip:$IsWindows -ForEach '-rw-------', '-rw-r-----', '-rwxrw-rw-' {
        [IO.File]::SetUnixFileMode($file, [Convert]::ToInt32(($_ -replace '\w', '1' -replace '-', '0'), 2))
        $result | & $Command $file -Force
        (Get-Item $file).UnixMode | Should -Be $_
        $file | Should -FileContentMatch "</$Extension>"
    }

    It 'keeps the owner and the group' -Skip:($IsWindows -or -not [Environment]::IsPrivilegedProcess) {
        chown 12345:23456 $file
        $result | & $Command $file -Force
        (Get-Item $file).UnixStat | ForEach-Object { $_.UserId, $_.GroupId } | Should -Be 12345, 23456
        $file | Should -FileContentMatch "</$Extension>"
    }

    It 'writes through a chain of relative symbolic links' -Skip:($IsWindows -and -not [Environment]::IsPrivilegedProcess) {
        $null = [IO.File]::CreateSymbolicLink("$folder/middle", "kept.$Extension"), [IO.File]::CreateSymbolicLink($link, 'middle')
        $result | & $Command $link -Force
        (Get-Item $link).LinkTarget | Should -Be 'middle'
        $file | Should -FileContentMatch "</$Extension>"
    }

    It 'is needed for a link whose target is missing, and then creates the target' -Skip:$IsWindows {
        $null = [IO.File]::CreateSymbolicLink($link, 'missing')
        Assert-Error FileExists { $result | & $Command $link }
        $result | & $Command $link -Force
        "$folder/missing" | Should -FileContentMatch "</$Extension>"
    }

    It 'changes the file under its other name too' -Skip:$IsWindows {
        $null = New-Item $link -ItemType HardLink -Target $file
        $result | & $Command $link -Force
        $file | Should -FileContentMatch "</$Extension>"
    }

    It 'swaps a plain file whole, so that a reader never sees half of it' -Tag Core -Skip:$IsWindows {
        $reader = [IO.File]::OpenText($file)
        try {
            $result | & $Command $file -Force
            $reader.ReadToEnd().Trim() | Should -Be 'old'
        }
        finally { $reader.Dispose() }
    }
}
