name: Revit add-in

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  installer:
    runs-on: windows-latest
    timeout-minutes: 30
    defaults:
      run:
        shell: pwsh
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x

      - name: Build every year against the real packages
        run: |
          foreach ($year in 2023..2027) {
            dotnet build src/SlabOpenings.Revit -c Release "-p:RevitYear=$year"
            if ($LASTEXITCODE) { throw "The build for Revit $year failed." }
          }

      - name: Build the MSI
        run: dotnet run --project installer

      - name: Install and remove it
        run: |
          $msi = (Get-Item out/*.msi).FullName
          $manifests = "$env:APPDATA/Autodesk/Revit/Addins/*/SlabOpenings.addin"
          foreach ($step in @{ Switch = '/i'; Manifests = 5 }, @{ Switch = '/x'; Manifests = 0 }) {
            $code = (Start-Process msiexec -ArgumentList $step.Switch, "`"$msi`"", '/qn' -Wait -PassThru).ExitCode
            $found = @(Get-Item $manifests -ErrorAction Ignore).Count
            if ($code -or $found -ne $step.Manifests) { throw "msiexec $($step.Switch) gave $code and left $found manifests." }
          }

      - uses: actions/upload-artifact@v4
        with:
          name: SlabOpenings-msi
          path: out/*.msi
          if-no-files-found: error
