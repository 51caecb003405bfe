Describe 'Among other modules' -Tag Core {
    BeforeAll {
        # A module of its own that has MathNet.Numerics 4.15.0 as a required assembly.
        $folder = (New-Item "$TestDrive/Neighbour" -ItemType Directory).FullName
        Copy-Item (Get-ProjectPath artifacts/tools/mathnet.numerics/4.15.0/lib/netstandard2.0/MathNet.Numerics.dll) $folder
        Set-Content "$folder/Neighbour.psm1" 'function Get-Neighbour { "$([MathNet.Numerics.SpecialFunctions].Assembly.GetName().Version) $([MathNet.Numerics.SpecialFunctions]::Factorial(5))" }'
        New-ModuleManifest "$folder/Neighbour.psd1" -RootModule Neighbour.psm1 -RequiredAssemblies MathNet.Numerics.dll
        $theirs = "Import-Module '$folder/Neighbour.psd1'; Get-Neighbour"

        # z = 2, whose two-sided normal tail is 0.0455.
        $ours = 'Import-Module $Manifest; (Test-Binomial -SuccessCount 60 -TrialCount 100 -Method Asymptotic -NoContinuityCorrection).PValue.ToString("F4", [cultureinfo]::InvariantCulture)'
        $versions = '"$([AppDomain]::CurrentDomain.GetAssemblies().GetName().Where({ $_.Name -eq "MathNet.Numerics" }).Version | Sort-Object)"'
    }

    It 'works when an older MathNet was loaded first' {
        (Invoke-ChildScript "$theirs; $ours; Get-Neighbour; $versions").Text -split '\r?\n' | Should -Be '4.15.0.0 120', '0.0455', '4.15.0.0 120', '4.15.0.0 5.0.0.0'
    }

    It 'lets an older MathNet be loaded afterwards' {
        (Invoke-ChildScript "$ours; $theirs; $ours; $versions").Text -split '\r?\n' | Should -Be '0.0455', '4.15.0.0 120', '0.0455', '4.15.0.0 5.0.0.0'
    }

    It 'works when a newer version of every library is loaded <When>' -Skip:([Environment]::Version.Major -lt 9) -ForEach @(
        @{ When = 'first'; Order = '{0}; Import-Module $Manifest' }
        @{ When = 'between the import and the first use'; Order = 'Import-Module $Manifest; {0}' }
    ) {
        # The newer libraries are empty, so any use of one fails.
        $newer = New-Item "$TestDrive/$(New-Guid)" -ItemType Directory
        foreach ($library in Get-ChildItem "$(Split-Path $env:NONPARAMPS_MANIFEST)/module/bin/net8.0/libraries") {
            $builder = [Reflection.Emit.PersistedAssemblyBuilder]::new([Reflection.AssemblyName] "$($library.BaseName), Version=99.0.0.0", [object].Assembly, $null)
            $null = $builder.DefineDynamicModule($library.Name)
            $builder.Save("$newer/$($library.Name)")
        }
        Set-Content "$newer/log.csv" 'name,ms', '"a, b",1', '"c",2', '"d",6'
        $load = "Get-ChildItem '$newer/*.dll' | ForEach-Object { `$null = [Runtime.Loader.AssemblyLoadContext]::Default.LoadFromAssemblyPath(`$_) }"
        $run = Invoke-ChildScript "$($Order -f $load); $ours; (Measure-Sample ms -Path '$newer/log.csv' -OutVariable r).Median; `$r | Export-StatPlot '$newer/plot.svg'"
        $run.Text -split '\r?\n' | Should -Be '0.0455', '2'
        "$newer/plot.svg" | Should -FileContentMatch '</svg>'
    }
}

Describe 'Being loaded' {
    It 'works after Remove-Module and a second import' {
        $run = Invoke-ChildScript 'Import-Module $Manifest; Remove-Module NonparamPS; Import-Module $Manifest; 1..10 | Test-SignedRank | Out-String; 1..10 | Measure-Sample | Show-StatPlot'
        $run.ExitCode | Should -Be 0
        $run.Text | Should -BeLike '*Statistic*: 55*Box plot*'
    }

    It 'works in ForEach-Object -Parallel' {
        $results = 8..23 | ForEach-Object -ThrottleLimit 8 -Parallel {
            Import-Module $env:NONPARAMPS_MANIFEST
            1..$_ | Test-SignedRank -Alternative Greater
        }
        $results | Should -HaveCount 16
        $results | ForEach-Object { $_.PValue | Assert-Close ([math]::Pow(0.5, $_.N)) } # All n signs are positive.
    }

    It 'runs the build that the manifest picked' {
        $target = (Get-Content $env:NONPARAMPS_MANIFEST -Raw).Contains("-eq 'Core'") ? '.NETCoreApp,Version=v8.0' : '.NETStandard,Version=v2.0'
        [NonparamPS.TestResult].Assembly.GetCustomAttributes([Runtime.Versioning.TargetFrameworkAttribute], $false).FrameworkName | Should -Be $target
    }
}
