Describe 'A fleet through PostgreSQL' {
    BeforeAll {
        Import-Module "$PSScriptRoot/Servers.psm1"
        $folder = Start-Postgres
        $log = Get-ProjectPath module/demo/requests.csv
        psql --quiet --command 'CREATE TABLE requests (time timestamp, build text, endpoint text, status int, elapsed int, memory int)' --command "\copy requests FROM '$log' CSV HEADER"
    }

    AfterAll { if ($folder) { Stop-Postgres $folder } }

    It 'gives the statistics of the raw rows from GROUP BY' {
        $counted = psql --csv --command 'SELECT build, elapsed, count(*) FROM requests GROUP BY 1, 2' | ConvertFrom-Csv
        $counted.Count | Should -BeLessThan 480
        $counted | Test-MannWhitney elapsed -Frequency count -CompareBy build -Baseline v1 | ConvertTo-Csv |
            Should -Be (Test-MannWhitney Elapsed -Path $log -CompareBy Build | ConvertTo-Csv)
    }

    It "agrees with the database's own percentiles on two million rows" {
        psql --quiet --command 'CREATE TABLE big AS SELECT floor(exp(4 + sin(i) + sin(i * 0.37)))::int AS ms FROM generate_series(1, 2000000) i'
        $expected = psql --csv --command 'SELECT percentile_disc(0.99) WITHIN GROUP (ORDER BY ms) AS p99 FROM big' | ConvertFrom-Csv
        $result = psql --csv --command 'SELECT ms, count(*) FROM big GROUP BY 1' | ConvertFrom-Csv | Get-QuantileInterval ms -Frequency count -Quantile 0.99 -Estimator NearestRank
        $result.N | Should -Be 2000000
        $result.Estimate | Should -Be ([int] $expected.p99)
    }

    It 'counts a NULL as skipped, as often as it occurred' {
        $result = psql --csv --command 'SELECT nullif(i % 4, 0) AS v, count(*) FROM generate_series(1, 100) i GROUP BY 1' | ConvertFrom-Csv | Measure-Sample v -Frequency count 3>$null
        $result.N, $result.Skipped | Should -Be 75, 25
    }

    It 'runs the recipe at <Page>:<Line>' -ForEach (Get-DocExample -Needs postgres) {
        (& ([scriptblock]::Create($Code)) | Measure-Object N -Sum).Sum | Should -BeIn 240, 480
    }
}
