Describe 'Installing' -Tag Core -Skip:$IsWindows {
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
        $packaging = Invoke-ChildScript "'Tools', 'Package' | ForEach-Object { . `"$(Get-ProjectPath src/Build)/`$_.ps1`" }; New-Package"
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

    It 'installs the package from a local repository into an empty home' {
        $null = New-Item "$TestDrive/repository" -ItemType Directory
        Copy-Item $package "$TestDrive/repository"
        $environment = New-EmptyHome gallery
        $install = Invoke-ChildScript "Register-PSResourceRepository Local '$TestDrive/repository' -Trusted; Install-PSResource NonparamPS -Repository Local -Quiet -ErrorAction Stop" $environment
        $install.ExitCode | Should -Be 0 -Because $install.Text
        (Invoke-ChildScript $use $environment).Text -split '\r?\n' | Should -Be 55, True, True, True
    }

    It 'installs from a fresh clone, and works once that is deleted' -Skip:(-not (Test-Path (Get-ProjectPath .git))) {
        git -c safe.directory=* clone --quiet "file://$(Get-ProjectPath)" "$TestDrive/clone"
        $environment = New-EmptyHome source

        # The build keeps the real home's package cache and NuGet settings; only PowerShell's folders move.
        $install = Invoke-ChildScript "& '$TestDrive/clone/build.ps1' Install" @{ XDG_DATA_HOME = $environment.XDG_DATA_HOME }
        $install.ExitCode | Should -Be 0 -Because $install.Text
        Remove-Item "$TestDrive/clone" -Recurse -Force
        (Invoke-ChildScript $use $environment).Text -split '\r?\n' | Should -Be 55, True, True, True
    }
}
