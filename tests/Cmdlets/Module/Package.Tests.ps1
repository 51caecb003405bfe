Describe 'Installing' -Tag Core {
    BeforeAll {
        function New-EmptyHome([string] $Name) {
            $folder = (New-Item "$TestDrive/$Name" -ItemType Directory).FullName
            $null = New-Item "$folder/.local/share", "$folder/config", "$folder/cache" -ItemType Directory
            @{ HOME = $folder; XDG_DATA_HOME = "$folder/.local/share"; XDG_CONFIG_HOME = "$folder/config"; XDG_CACHE_HOME = "$folder/cache"; PSModulePath = '' }
        }

        $use = @'
(1..10 | Test-SignedRank).Statistic
(Get-Help about_NonparamPS | Out-String).Contains('SHORT DESCRIPTION')
(Get-Help Test-Runs).Examples.Example.Count -ge 2
(Get-Module NonparamPS).ModuleBase.StartsWith($env:HOME)
'@
        $tasks = ". '$(Get-ProjectPath src/Build/Tools.ps1)'; . '$(Get-ProjectPath src/Build/Package.ps1)'"
        $packaging = Invoke-ChildScript "$tasks; New-Package"
        $package = Get-ProjectPath "artifacts/NonparamPS.$((Get-Module NonparamPS).Version).nupkg"
    }

    It 'packages both targets, the help and a notice for every library' {
        $packaging.ExitCode | Should -Be 0 -Because $packaging.Text
        [IO.Compression.ZipFile]::ExtractToDirectory($package, "$TestDrive/unpacked")
        foreach ($file in 'LICENSE', 'en-US/about_NonparamPS.help.txt', 'en-US/NonparamPS.dll-Help.xml', 'module/bin/netstandard2.0/NonparamPS.dll') {
            "$TestDrive/unpacked/$file" | Should -Exist
        }
        $libraries = Get-ChildItem "$TestDrive/unpacked/module/bin/*/libraries/*.dll"
        $libraries.Count | Should -BeGreaterThan 5
        $libraries | ForEach-Object { "$TestDrive/unpacked/THIRD-PARTY-NOTICES.txt" | Should -FileContentMatch ([regex]::Escape($_.Name)) }
        $metadata = ([xml](Get-Content "$TestDrive/unpacked/NonparamPS.nuspec")).package.metadata
        $metadata.description, $metadata.authors | ForEach-Object { $_ | Should -Not -BeNullOrEmpty }
        $metadata.tags | Should -BeLike '*PSEdition_Core*'
    }

    # Only on Linux does the list of repositories move with the home.
    It 'installs the package from a local repository into an empty home' -Skip:(-not $IsLinux) {
        $null = New-Item "$TestDrive/repository" -ItemType Directory
        Copy-Item $package "$TestDrive/repository"
        $environment = New-EmptyHome gallery
        $install = Invoke-ChildScript "Register-PSResourceRepository Local '$TestDrive/repository' -Trusted; Install-PSResource NonparamPS -Repository Local -Quiet -ErrorAction Stop" $environment
        $install.ExitCode | Should -Be 0 -Because $install.Text
        (Invoke-ChildScript $use $environment).Text -split '\r?\n' | Should -Be 55, True, True, True
    }

    It 'installs a copy for the user, which works in an empty home' -Skip:$IsWindows {
        $environment = New-EmptyHome source
        $install = Invoke-ChildScript "$tasks; Install-ForUser" $environment
        $install.ExitCode | Should -Be 0 -Because $install.Text
        Get-ChildItem "$($environment.XDG_DATA_HOME)/powershell/Modules" -Recurse -Force | Where-Object LinkTarget | Should -BeNullOrEmpty
        (Invoke-ChildScript $use $environment).Text -split '\r?\n' | Should -Be 55, True, True, True
    }

    It 'installs for both PowerShells on Windows' {
        . ([scriptblock]::Create($tasks))
        (Get-UserModuleFolder -OnWindows $true) -replace '^.*[\\/](\w+)[\\/]Modules$', '$1' | Should -Be 'PowerShell', 'WindowsPowerShell'
        Install-ForUser -ModuleFolder "$TestDrive/seven", "$TestDrive/five" 6>$null
        'seven', 'five' | ForEach-Object { "$TestDrive/$_/NonparamPS/$(Get-ModuleVersion)/module/bin/netstandard2.0/NonparamPS.dll" | Should -Exist }
    }
}
