# Each streaming reader on one file, beside the same rows in ten files: reading is linear if both take as long.

$shapes = [ordered]@{
    'One JSON document, its label last' = 'runs.ms', '{"runs":[{"ms":[', '{0},', '],"name":"a"}]}'
    'XML'                               = 'ms', '<results>', '<sample name="a" ms="{0}"/>', '</results>'
    'Aligned columns'                   = 'ms', "name  ms`n----  --", 'a     {0}', ''
    'logfmt'                            = 'ms', '', 'name=a ms={0}', ''
    'An access log'                     = 'request_time', '', '192.0.2.1 - - [02/Jan/2026:10:00:00 +0000] "GET / HTTP/1.1" 200 59 "-" "a" {0}', ''
}
foreach ($shape in $shapes.Keys) {
    $column, $first, $row, $last = $shapes[$shape]
    $rows = ((1..1000 | ForEach-Object { $row -f $_ }) -join "`n") + "`n"
    [IO.File]::WriteAllText("$folder/whole.txt", "$first`n$($rows * 500)$last`n")
    1..10 | ForEach-Object { [IO.File]::WriteAllText("$folder/part$_.txt", "$first`n$($rows * 50)$last`n") }
    $grouping = $column -eq 'runs.ms' ? @{ GroupBy = 'runs.name' } : @{}
    $whole = Measure-Median { (Measure-Sample $column -Path "$folder/whole.txt" @grouping).Median }
    $parts = Measure-Median { (Measure-Sample $column -Path "$folder/part*.txt" @grouping).Median }
    Write-Ratio "$shape, 5e5 values" 'Ten files of a tenth' 0.8 $whole $parts
}
