name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  DOTNET_CLI_TELEMETRY_OPTOUT: 1
  DOTNET_NOLOGO: 1

defaults:
  run:
    shell: pwsh

jobs:
  powershell-7:
    name: PowerShell 7 on ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - name: Lint and test
        run: ./build.ps1 Verify
      - name: Run the demo as the README says
        run: dotnet dnx PowerShell@7.6.10 -y ./build.ps1 Demo

  windows-powershell:
    name: Windows PowerShell 5.1
    runs-on: windows-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - name: Install for the user
        run: ./build.ps1 Install
      - name: Use the installed module
        shell: powershell
        run: ./tests/WindowsPowerShell/Test-Module.ps1 -Module NonparamPS
      - name: Run the demo
        if: ${{ !cancelled() }}
        shell: powershell
        run: ./module/demo/Start-Demo.ps1
      - name: Test the libraries on .NET Framework
        if: ${{ !cancelled() }}
        run: ./build.ps1 Framework
