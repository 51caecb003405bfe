# Starts throwaway servers on loopback, with their keys and data in a temporary folder.

function Invoke-Native([string] $Program, [string[]] $Arguments) {
    $output = & $Program @Arguments 2>&1
    if ($LASTEXITCODE) { throw "$Program failed: $output" }
}

function Get-FreePort {
    $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
    $listener.Start()
    try { $listener.LocalEndpoint.Port } finally { $listener.Stop() }
}

function Start-SshServer {
    $folder = [IO.Directory]::CreateTempSubdirectory('nonparamps-ssh').FullName
    $port = Get-FreePort
    'host', 'user' | ForEach-Object { Invoke-Native ssh-keygen '-q', '-t', 'ed25519', '-N', '', '-f', "$folder/$_" }
    Set-Content "$folder/known_hosts" "[127.0.0.1]:$port $(Get-Content "$folder/host.pub")"
    Set-Content "$folder/config" @"
ListenAddress 127.0.0.1:$port
HostKey $folder/host
AuthorizedKeysFile $folder/user.pub
PidFile none
StrictModes no
PasswordAuthentication no
KbdInteractiveAuthentication no
SetEnv PSModulePath=$folder/modules
Subsystem powershell $((Get-PowerShellCommand) -join ' ') -sshs -NoLogo -NoProfile
"@
    $null = New-Item "$folder/modules" -ItemType Directory
    $null = New-Item "$folder/modules/NonparamPS" -ItemType SymbolicLink -Target (Split-Path $env:NONPARAMPS_MANIFEST)
    if ([Environment]::IsPrivilegedProcess) { $null = New-Item /run/sshd -ItemType Directory -Force } # sshd wants this when it runs as root.
    $process = Start-Process /usr/sbin/sshd '-D', '-f', "$folder/config", '-E', "$folder/log" -PassThru
    for ($tries = 0; -not (Select-String -Path "$folder/log*" 'Server listening' -Quiet); $tries++) {
        if ($process.HasExited -or $tries -gt 300) { $process.Kill(); throw "sshd did not start: $(Get-Content "$folder/log*")" }
        Start-Sleep -Milliseconds 100
    }

    [pscustomobject]@{
        Folder     = $folder
        Process    = $process
        Connection = @{
            HostName = '127.0.0.1'; Port = $port; UserName = [Environment]::UserName; KeyFilePath = "$folder/user"
            Options  = @{ UserKnownHostsFile = "$folder/known_hosts"; BatchMode = 'yes'; IdentitiesOnly = 'yes' }
        }
    }
}

function Stop-SshServer([pscustomobject] $Server) {
    $Server.Process.Kill($true)
    $Server.Process.WaitForExit()
    [IO.Directory]::Delete("$($Server.Folder)/modules/NonparamPS")
    Remove-Item $Server.Folder -Recurse -Force
}

# PostgreSQL refuses to run as root.
function Invoke-Postgres([string] $Program, [string[]] $Arguments) {
    $path = (Get-Item "/usr/lib/postgresql/*/bin/$Program")[-1].FullName
    if ([Environment]::IsPrivilegedProcess) { Invoke-Native /usr/sbin/runuser (@('-u', 'postgres', '--', $path) + $Arguments) }
    else { Invoke-Native $path $Arguments }
}

# Points psql at the new server through the environment.
function Start-Postgres {
    $folder = [IO.Directory]::CreateTempSubdirectory('nonparamps-postgres').FullName
    $env:PGHOST, $env:PGPORT, $env:PGUSER, $env:PGDATABASE, $env:PGPASSWORD = '127.0.0.1', (Get-FreePort), 'tester', 'postgres', (New-Guid)
    Set-Content "$folder/password" $env:PGPASSWORD
    if ([Environment]::IsPrivilegedProcess) { Invoke-Native chown '-R', 'postgres', $folder }
    Invoke-Postgres initdb '--pgdata', "$folder/data", '--username', 'tester', '--auth', 'scram-sha-256', '--pwfile', "$folder/password", '--no-sync', '--no-locale'
    Invoke-Postgres pg_ctl 'start', '--wait', '--pgdata', "$folder/data", '--log', "$folder/log", '--options', "-h 127.0.0.1 -p $env:PGPORT -k $folder"
    $folder
}

function Stop-Postgres([string] $Folder) {
    Invoke-Postgres pg_ctl 'stop', '--wait', '--pgdata', "$Folder/data", '--mode', 'immediate'
    Remove-Item $Folder -Recurse -Force
}

Export-ModuleMember -Function Start-SshServer, Stop-SshServer, Start-Postgres, Stop-Postgres
