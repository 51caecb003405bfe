# Checks, in syntax that Windows PowerShell 5.1 has, each place where the module meets its host or a library: the Pester suite needs
# PowerShell 7. That suite runs this script too, so that a failure in 5.1 is a fault of the module and not of the script.
param([Parameter(Mandatory)] [string] $Module)

$ErrorActionPreference = 'Stop'
Import-Module $Module
[string] $folder = (New-Item (Join-Path ([IO.Path]::GetTempPath()) ([guid]::NewGuid())) -ItemType Directory).FullName
[string] $log = "$PSScriptRoot/../../module/demo/requests.csv"
[Collections.Generic.List[bool]] $outcomes = @()

function Test-Case([string] $Name, [string] $Like, [scriptblock] $Action) {
    try { [string] $text = (& $Action | Out-String -Width 200).Trim() }
    catch { [string] $text = "Error: $_" }
    $outcomes.Add($text -clike $Like)
    if ($text -cnotlike $Like) { "$Name gave this, which is not like '$Like':`n$text" }
}

function Write-File([string] $Name, [string] $Text, [Text.Encoding] $Encoding = [Text.Encoding]::ASCII) {
    [IO.File]::WriteAllText("$folder/$Name", $Text, $Encoding)
    "$folder/$Name"
}

try {
    # With all ten differences positive, T is 55 and p is 2/1024.
    Test-Case 'A block' '*Statistic*: 55*0.00195 (Exact)*' { 1..10 | Test-SignedRank }
    Test-Case 'A table' '*Verdict*/search*Higher*' { Compare-Sample Elapsed -Path $log -CompareBy Build -GroupBy Endpoint -MarginPercent 10 }
    Test-Case 'A list' '*a\u001Bb*' { @{ g = "a$([char] 27)b"; v = 1 } | Measure-Sample v -GroupBy g | Format-List }
    Test-Case 'ConstrainedLanguage mode' '*Statistic*: 55*' {
        $shell = [powershell]::Create()
        $null = $shell.AddCommand('Import-Module').AddArgument($Module).Invoke()
        $shell.Commands.Clear()
        $shell.Runspace.LanguageMode = 'ConstrainedLanguage'
        $shell.AddScript('1..10 | Test-SignedRank | Out-String').Invoke()
    }

    # z = 2, whose two-sided normal tail is 0.0455.
    Test-Case 'MathNet' '*0.0455*' { Test-Binomial -SuccessCount 60 -TrialCount 100 -Method Asymptotic -NoContinuityCorrection }
    Test-Case 'Quoted CSV' '2' { (Measure-Sample ms -Path (Write-File a.csv "k,ms`r`n`"a, b`",1`r`nc,2`r`nd,6")).Median }
    Test-Case 'JSON' '2' { (Measure-Sample t.ms -Path (Write-File a.json '[{"t":{"ms":1}},{"t":{"ms":2}},{"t":{"ms":6}}]')).Median }
    Test-Case 'UTF-16' '2' { (Measure-Sample -Path (Write-File a.txt "1`r`n2`r`n6" ([Text.Encoding]::Unicode))).Median }
    Test-Case 'A script block' '20' { (Measure-Sample { 10 * $_.ms } -Path "$folder/a.csv").Median }
    Test-Case 'The shortest form' '0.3333333333333333' { (@{ g = 1 / 3; v = 1 } | Measure-Sample v -GroupBy g).Group }
    Test-Case 'The ANSI code page' 'True' {
        [Text.Encoding] $ansi = if ($PSEdition -eq 'Desktop') { [Text.Encoding]::Default } else { [Text.Encoding]::GetEncoding(1252) }
        [string] $label = $ansi.GetString([byte[]](0xC4, 0xE9))
        (Measure-Sample v -GroupBy g -Path (Write-File ansi.csv "g,v`r`n$label,1" $ansi) -Encoding ansi).Group -ceq $label
    }

    Test-Case 'A terminal plot' '*Box plot*' { 1..20 | Measure-Sample | Show-StatPlot }
    Test-Case 'OxyPlot' '*</svg>' { 1..20 | Measure-Sample | Export-StatPlot (Write-File a.svg 'old') -Force -PassThru | Get-Content -Raw }
    Test-Case 'A report' '*</html>' { 1..10 | Test-SignedRank | Export-StatReport "$folder/a.html" -PassThru | Get-Content -Raw }
    Test-Case 'A failed gate' 'Error: Expected*' { 1..10 | Assert-Quantile -AtMost 1 }
    Test-Case 'The help' '*SHORT DESCRIPTION*' { Get-Help about_NonparamPS }
}
finally { Remove-Item -LiteralPath $folder -Recurse -Force }

[int] $failed = $outcomes.Where({ -not $_ }).Count
"$($outcomes.Count - $failed) passed, $failed failed"
exit $failed
