Describe 'The public surface' {
    BeforeAll {
        $recorded = Get-Content "$PSScriptRoot/PublicSurface.txt"
        $built = & "$PSScriptRoot/Get-PublicSurface.ps1"
        $results = [NonparamPS.StatResult].Assembly.GetExportedTypes().Where({ $_.IsSubclassOf([NonparamPS.StatResult]) -and -not $_.IsAbstract })
    }

    It 'has lost nothing that was recorded' {
        $recorded.Count | Should -BeGreaterThan 500
        $recorded | Where-Object { $built -cnotcontains $_ } | Should -BeNullOrEmpty
    }

    It 'has gained nothing that is not recorded' {
        $built | Where-Object { $recorded -cnotcontains $_ } | Should -BeNullOrEmpty
    }

    It 'exports every cmdlet that is built' {
        $cmdlets = (Get-Module NonparamPS).ImplementingAssembly.GetExportedTypes().GetCustomAttributes([Management.Automation.CmdletAttribute], $false)
        $cmdlets | ForEach-Object { "$($_.VerbName)-$($_.NounName)" } | Sort-Object | Should -Be ((Get-Module NonparamPS).ExportedCmdlets.Keys | Sort-Object)
    }

    It 'has only sealed, immutable, flat results without a Count' {
        $results.Count | Should -BeGreaterThan 15
        $results.IsSealed | Should -Not -Contain $false
        $properties = $results.GetProperties()
        $properties | Where-Object { $_.GetSetMethod() -or $_.Name -eq 'Count' -or -not ($_.PropertyType.IsValueType -or $_.PropertyType -eq [string]) } | Should -BeNullOrEmpty
    }

    It 'has every error id in the manual' {
        $manual = Get-Content (Get-ProjectPath docs/results.md), (Get-ProjectPath docs/files.md) -Raw | Out-String
        $built -like 'error *' -replace '^error ' | Where-Object { -not $manual.Contains("``$_``") } | Should -BeNullOrEmpty
    }
}
