Describe 'Neighbouring values that are alike' {
    BeforeAll {
        . "$PSScriptRoot/Logs.ps1"
        $old = Get-Wave
        $new = Get-Wave -Shift 1.5
    }

    It 'are allowed for by Compare-Sample, which says so' {
        $plain = $new | Compare-Sample -Reference $old -Dependence None
        $plain.Verdict, $plain.Method, $plain.EffectiveN | Should -Be 'Higher', 'Exact', 600
        $result = $new | Compare-Sample -Reference $old
        $result.Verdict, $result.Method, $result.Estimate | Should -Be 'Inconclusive', 'Asymptotic', $plain.Estimate
        $result.ReferenceEffectiveN | Should -BeLessThan 60
        $result.Conclusion | Should -BeLike '*600 and 600 values count as about*'
    }

    It 'are allowed for by the gates' {
        Assert-Error PesterAssertionFailed { $new | Assert-NoRegression -Reference $old -Dependence None }
        Get-Warning { $new | Assert-NoRegression -Reference $old -MarginPercent 0.1 } | Should -BeLike '*could be chance*-Strict*'
        $old | Assert-Quantile -AtMost 102.5 -Dependence None *>&1 | Should -BeNull
        Assert-Error PesterAssertionFailed { $old | Assert-Quantile -AtMost 102.5 } '*count as about*'
    }

    It 'make <Name> warn, until it is asked to correct or not to' -ForEach @(
        @{ Name = 'Get-QuantileInterval'; Own = @{} }
        @{ Name = 'Test-Quantile'; Own = @{ Value = 99 } }
        @{ Name = 'Test-Binomial'; Own = @{ Property = { $_ -gt 100 } } }
        @{ Name = 'Test-MannWhitney'; Own = @{ Reference = 1..200 } }
    ) {
        $textbook = $old | & $Name @Own 3>$null
        $textbook.Warning | Should -BeLike '*-Dependence Auto*'
        $plain = $old | & $Name @Own -Dependence None -WarningAction Stop
        $plain.Lower, $plain.EffectiveN | Should -Be $textbook.Lower, 600
        $corrected = $old | & $Name @Own -Dependence Auto 3>$null
        $corrected.Method, $corrected.Estimate | Should -Be 'Asymptotic', $plain.Estimate
        $corrected.Lower | Should -BeLessThan $plain.Lower
        Assert-Error MethodNotSupported { $old | & $Name @Own -Dependence Auto -Method Exact } '*-Dependence None*'
    }

    It 'are allowed for when there is -Time' {
        $rows = 0..599 | ForEach-Object { @{ At = [datetime]::new(2026, 1, 1).AddSeconds($_); Ms = $old[$_] } }
        ($rows | Get-QuantileInterval Ms -Time At).EffectiveN | Should -Be ($old | Get-QuantileInterval -Dependence Auto).EffectiveN
    }
}
