Describe 'The libraries' {
    BeforeAll {
        $core = [MmnG.Patience].Assembly
        $libraries = Get-ChildItem "$(Split-Path $core.Location)/dependencies/*.MmnG.dll"

        # .NET Framework asks like this, with no RequestingAssembly.
        function Resolve-Anonymously([string] $Name) {
            $request = [ResolveEventArgs]::new($Name)
            $request.RequestingAssembly | Should -BeNullOrEmpty
            $resolve = [MmnG.Commands.DependencyLoader].GetMethod('Resolve', [Reflection.BindingFlags]'NonPublic, Static')
            $resolve.Invoke($null, @($null, $request))
        }
    }

    It 'are found when the runtime does not say who asks' {
        $references = $core.GetReferencedAssemblies() | Where-Object Name -NotMatch '^(System|Microsoft|netstandard)'
        $references.Name | Sort-Object | Should -Be ($libraries.BaseName | Sort-Object)
        foreach ($reference in $references) {
            (Resolve-Anonymously $reference.FullName).FullName | Should -Be $reference.FullName
        }
    }

    It 'are found at any version, so no binding redirect is needed' {
        $found = Resolve-Anonymously 'MathNet.Numerics.MmnG, Version=1.2.3.4, Culture=neutral, PublicKeyToken=null'
        $found.Location | Should -BeIn $libraries.FullName
    }

    It 'are not given to a module that asks for <_>' -ForEach 'Sylvan.Data.Csv, Version=1.4.4.0', 'Unknown.MmnG' {
        Resolve-Anonymously $_ | Should -BeNullOrEmpty
    }

    It 'stay out of the default load context, where our own types are' {
        $default = [Runtime.Loader.AssemblyLoadContext]::Default
        [Runtime.Loader.AssemblyLoadContext]::GetLoadContext($core) | Should -Be $default
        foreach ($library in $libraries) {
            $loaded = Resolve-Anonymously $library.BaseName
            [Runtime.Loader.AssemblyLoadContext]::GetLoadContext($loaded) | Should -Not -Be $default
        }
    }
}

Describe "Beside another module's Sylvan" {
    BeforeAll {
        $versions = [xml](Get-Content "$PSScriptRoot/../../Directory.Packages.props")
        $ours = [version]$versions.SelectSingleNode('//PackageVersion[@Include="Sylvan.Data.Csv"]').Version
        $cecil = $versions.SelectSingleNode('//PackageVersion[@Include="Mono.Cecil"]').Version
        Add-Type -Path "$env:MMNG_PACKAGES/mono.cecil/$cecil/lib/netstandard2.0/Mono.Cecil.dll"

        # The netstandard2.0 build lacks methods that the one for PowerShell 7 has.
        $published = "$env:MMNG_PACKAGES/sylvan.data.csv/$ours/lib/netstandard2.0/Sylvan.Data.Csv.dll"
        $copies = @{ equal = $published }
        foreach ($other in @{ Age = 'older'; Major = $ours.Major - 1 }, @{ Age = 'newer'; Major = $ours.Major + 1 }) {
            $copies[$other.Age] = "$(New-Item "$TestDrive/$($other.Age)" -ItemType Directory)/Sylvan.Data.Csv.dll"
            $assembly = [Mono.Cecil.AssemblyDefinition]::ReadAssembly($published)
            $assembly.Name.Version = [version]::new($other.Major, 9, 0, 0)
            $assembly.Write($copies[$other.Age])
            $assembly.Dispose()
        }
        $calls = (Import-Csv $Sample).Count
    }

    It 'each uses its own, when theirs is <Age> and loaded <When>' -ForEach @(
        foreach ($age in 'older', 'equal', 'newer') { 'before', 'after' | ForEach-Object { @{ Age = $age; When = $_ } } }
    ) {
        $theirs = "Add-Type -Path '$($copies[$Age])'"
        $read = "Import-Module '$env:MMNG_MANIFEST'; `$calls = (Import-MmnGCallLog '$Sample').Count"
        $steps = $When -eq 'before' ? "$theirs; $read" : "$read; $theirs"
        $run = Invoke-Child '-Command', @"
            `$ErrorActionPreference = 'Stop'
            $steps
            `$reader = [Sylvan.Data.Csv.CsvDataReader]::Create('$Sample')
            `$calls
            `$reader.GetName(0)
            (Get-Item `$reader.GetType().Assembly.Location).Directory.Name
            [AppDomain]::CurrentDomain.GetAssemblies().Where{ `$_.FullName -like 'Sylvan*' }.Count
"@
        $expected = $calls, 'Arrival', (Get-Item $copies[$Age]).Directory.Name, 2
        $run.Output -split '\r?\n' | Should -Be $expected -Because $run.Errors
    }
}

Describe 'The manifest' {
    It 'is plain data, with the editions and the least .NET Framework' {
        $manifest = Import-PowerShellDataFile $env:MMNG_MANIFEST
        $manifest.CmdletsToExport | Sort-Object | Should -Be ((Get-Module MmnG).ExportedCmdlets.Keys | Sort-Object)
        $manifest.DotNetFrameworkVersion | Should -Be '4.7.2'
        $tags = $manifest.PrivateData.PSData.Tags -like 'PSEdition_*'
        $tags | Should -Be ($manifest.CompatiblePSEditions -replace '^', 'PSEdition_')
    }

    It 'picks <Target> for the edition <Edition>' -Tag Once -ForEach @(
        @{ Edition = 'Core'; Target = 'net8.0'; Least = '7.4' }
        @{ Edition = 'Desktop'; Target = 'netstandard2.0'; Least = '5.1' }
    ) {
        $text = Get-Content "$ModuleFolder/bin/MmnG.PowerShell.psd1" -Raw
        $choice = & ([scriptblock]::Create($text.Replace('$PSEdition', "'$Edition'")))
        $choice.RootModule | Should -Be "$Target/MmnG.PowerShell.dll"
        "$ModuleFolder/bin/$($choice.RootModule)" | Should -Exist
        $choice.PowerShellVersion | Should -Be $Least
    }

    It 'says how to build in a clone that is not built' {
        Copy-Item "$ModuleFolder/MmnG.ps[dm]1" (New-Item "$TestDrive/unbuilt" -ItemType Directory)
        $import = "try { Import-Module '$TestDrive/unbuilt/MmnG.psd1' } catch { `$_.Exception.Message }"
        (Invoke-Child '-Command', $import).Output | Should -BeLike 'MmnG has not been built*./build.ps1 Build'
    }

    It 'loads by name from a folder with brackets in its name' {
        $folder = [IO.Directory]::CreateDirectory("$TestDrive/[modules]/MmnG")
        Copy-Item "$ModuleFolder/MmnG.ps[dm]1", "$ModuleFolder/bin" $folder -Recurse
        $command = 'Import-Module MmnG; (New-MmnGPatience Exponential -Mean 2m).MeanSeconds'
        $run = Invoke-Child '-Command', $command -Environment @{ PSModulePath = $folder.Parent.FullName }
        $run.Output | Should -Be 120 -Because $run.Errors
    }
}

Describe 'What Windows PowerShell 5.1 has to run' {
    BeforeAll {
        $newerTokens = '^(Question|AndAnd|OrOr|Clean)'
    }

    It '<_> has no syntax of PowerShell 7' -ForEach '../../MmnG.psm1', '../smoke/Test-Smoke.ps1' {
        $tokens = $null
        $null = [Management.Automation.Language.Parser]::ParseFile("$PSScriptRoot/$_", [ref]$tokens, [ref]$null)
        $tokens.Count | Should -BeGreaterThan 1
        $tokens.Kind -match $newerTokens | Should -BeNullOrEmpty
    }

    It 'the views have none either' {
        $tokens = $null
        $views = [xml](Get-Content "$ModuleFolder/bin/MmnG.Format.ps1xml")
        $code = $views.SelectNodes('//ScriptBlock').InnerText -join "`n"
        $code | Should -Not -BeNullOrEmpty
        $null = [Management.Automation.Language.Parser]::ParseInput($code, [ref]$tokens, [ref]$null)
        $tokens.Kind -match $newerTokens | Should -BeNullOrEmpty
    }

    It 'the smoke test passes here too' {
        $run = Invoke-Child '-File', "$PSScriptRoot/../smoke/Test-Smoke.ps1", $env:MMNG_MANIFEST
        $run.ExitCode | Should -Be 0 -Because "$($run.Output) $($run.Errors)"
    }
}
