# Opens local files in a headless Chromium that has a throwaway profile and reaches no network.

function Invoke-Chromium([string] $Folder, [string] $Page, [string[]] $Arguments) {
    [string] $program = (Get-Command chromium, chromium-browser -CommandType Application -ErrorAction Ignore | Select-Object -First 1).Source
    if (-not $program) { throw 'The test of the report needs chromium on the PATH.' }
    [string[]] $options = @(
        '--headless', '--disable-gpu', '--hide-scrollbars', '--no-first-run', "--user-data-dir=$Folder/profile", '--timeout=120000'
        '--disable-background-networking', '--disable-component-update', '--disable-default-apps', '--disable-domain-reliability'
        '--disable-extensions', '--disable-sync', '--no-pings', '--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND'
        if ([Environment]::IsPrivilegedProcess) { '--no-sandbox' } # Chromium refuses to run as root with its sandbox.
    )
    & $program @options @Arguments ([uri]::new($Page, [UriKind]::Absolute).AbsoluteUri) 2> "$Folder/chromium.log"
    if ($LASTEXITCODE) { throw "Chromium failed: $(Get-Content "$Folder/chromium.log" -Tail 5)" }
}

# For each .html file of a folder, by its base name, what Measure-Page.js finds in each view.
function Measure-Page([string] $Folder) {
    [hashtable] $pages = @{}
    Get-ChildItem $Folder -Filter *.html | ForEach-Object { $pages[$_.BaseName] = [IO.File]::ReadAllText($_.FullName) }
    [string] $script = "const pages = $($pages | ConvertTo-Json -EscapeHandling EscapeHtml);`n$(Get-Content "$PSScriptRoot/Measure-Page.js" -Raw)"
    Set-Content "$Folder/frames.htm" "<!DOCTYPE html><meta charset='utf-8'><body><script>$script</script></body>"
    [string] $document = Invoke-Chromium $Folder "$Folder/frames.htm" '--dump-dom', '--virtual-time-budget=60000'
    if ($document -notmatch '<body>FOUND (\S+) END') { throw 'Chromium did not finish measuring the pages.' }
    $found = [uri]::UnescapeDataString($Matches[1]) | ConvertFrom-Json
    if ($found.failure) { throw $found.failure }
    $found
}

Export-ModuleMember Measure-Page
