Describe 'A fleet through SSH remoting' {
    BeforeAll {
        Import-Module "$PSScriptRoot/Servers.psm1"
        $server = Start-SshServer
        $connection = $server.Connection
        $rows = Import-Csv (Get-ProjectPath module/demo/requests.csv)
        $sessions = foreach ($machine in 0, 1) {
            $folder = (New-Item "$TestDrive/machine$machine" -ItemType Directory).FullName
            0..($rows.Count - 1) | Where-Object { $_ % 2 -eq $machine } | ForEach-Object { $rows[$_] } | Export-Csv "$folder/requests.csv"
            $session = New-PSSession @connection
            Invoke-Command $session { Set-Location $using:folder }
            $session
        }
    }

    AfterAll {
        if ($sessions) { Remove-PSSession $sessions }
        if ($server) { Stop-SshServer $server }
    }

    It 'runs in other processes' {
        Invoke-Command $sessions { $PID } | Where-Object { $_ -ne $PID } | Select-Object -Unique | Should -HaveCount 2
    }

    It 'gives from merged tallies the statistics of the raw rows, taken as independent' {
        $tallies = Invoke-Command $sessions { Get-Tally Elapsed -Path ./requests.csv -GroupBy Endpoint, Build }
        $merged = $tallies | Compare-Sample Value -Frequency Frequency -CompareBy Build -Baseline v1 -GroupBy Endpoint | Sort-Object Group
        $raw = $rows | Compare-Sample Elapsed -CompareBy Build -GroupBy Endpoint -Dependence None | Sort-Object Group
        $merged | Should -HaveCount 3
        $merged | ConvertTo-Csv | Should -Be ($raw | ConvertTo-Csv)
    }

    It 'brings a result back whole, and says why it cannot be drawn' {
        $result = Invoke-Command $sessions[0] { 1..10 | Test-Sign }
        $result.PValue | Assert-Close (2 / 1024) # Ten heads in ten tosses, either way.
        $result | Out-String | Should -BeLike '*Sign against 0, TwoSided*(Exact)*The median is above 0*'
        Assert-Error NoDataToPlot { $result | Show-StatPlot } '*remoting*'
    }

    It 'draws in a remote session' {
        Invoke-Command $sessions[0] { Measure-Sample Elapsed -Path ./requests.csv | Show-StatPlot } | Out-String | Should -BeLike '*Elapsed*median*'
    }

    It 'runs the recipe at <Page>:<Line>' -ForEach (Get-DocExample -Needs ssh) {
        (& ([scriptblock]::Create($Code)) | Measure-Object N -Sum).Sum | Should -BeIn 240, 480
    }
}
