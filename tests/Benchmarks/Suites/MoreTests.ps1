# The tests of association and of several samples at a million values, beside SciPy. The answers compared are the statistics.

$x, $y = [BenchmarkData]::Normal(11, 1e6, 0.003), [BenchmarkData]::Normal(12, 1e6, 0)
$pairs = [ordered]@{
    spearmanr      = 'Spearman with its interval, 1e6 pairs', { (Test-RankCorrelation -InputObject $x -PairedWith $y).Estimate }
    kendalltau     = 'Kendall with its interval, 1e6 pairs', { (Test-RankCorrelation -InputObject $x -PairedWith $y -Coefficient Kendall).Estimate }
    brunnermunzel  = 'Brunner-Munzel with its interval, 1e6 + 1e6', { (Test-BrunnerMunzel -InputObject $x -Reference $y).Statistic }
    fligner        = 'Fligner-Killeen, 1e6 + 1e6', { (Test-Fligner -InputObject $x -Reference $y).Statistic }
    anderson_ksamp = 'Two-sample Anderson-Darling, 1e6 + 1e6', { (Test-AndersonDarling -InputObject $x -Reference $y).Statistic }
}
foreach ($test in $pairs.Keys) {
    $work, $measured = $pairs[$test]
    $ours = Measure-Median { [math]::Abs((& $measured)) }
    Write-Ratio $work SciPy 1 $ours (Measure-Peer $python more_tests.py $test 5 ($x, $y) $folder) -Relative 1e-6
}

# These two take only tables, so both sides read the same file: four builds in 250,000 blocks, each row with one of five labels.
Add-Type -TypeDefinition @'
public static class SuiteFile
{
    public static void Save(string path, double[] values)
    {
        using var writer = new System.IO.StreamWriter(path);
        writer.WriteLine("block,build,ms,label");
        for (var i = 0; i < values.Length; i++)
        {
            var micros = (long)(1000 * (50 + values[i]));
            writer.WriteLine($"{i / 4},{i % 4},{micros / 1000}.{micros % 1000:D3},{micros % 5}");
        }
    }
}
'@
$suite = "$folder/suite.csv"
[SuiteFile]::Save($suite, $x)
$tables = [ordered]@{
    friedman     = 'Friedman from a CSV of 1e6 rows', { (Test-Friedman ms -Path $suite -CompareBy build -BlockBy block).Statistic }
    independence = 'Independence from a CSV of 1e6 rows', { (Test-Independence label -Path $suite -CompareBy build).Statistic }
}
foreach ($test in $tables.Keys) {
    $work, $measured = $tables[$test]
    $ours = Measure-Median $measured -Runs 5
    $theirs = if (Get-Command $python -ErrorAction Ignore) {
        $name, $answer, $seconds = & $python "$PSScriptRoot/../more_tests.py" $test 5 $suite 2>$null
        if (-not $LASTEXITCODE) { [pscustomobject]@{ Name = "NumPy and $name"; Answer = [double] $answer; Seconds = [double] $seconds } }
    }
    Write-Ratio $work SciPy 1 $ours $theirs -Relative 1e-6
}
