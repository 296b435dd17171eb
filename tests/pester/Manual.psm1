# Runs the examples on a page of the manual. An example is a powershell block, and its output is the text block right below it.
$ExamplePattern = '(?ms)^```powershell\n(?<code>.*?)^```\n(\n```(text)?\n(?<output>.*?)^```$)?'
$Width = 80

# A page runs from top to bottom, and an example without a text block must print nothing.
# On a page that is OnlyWithOutput, those examples need files that only the reader has, and are passed over.
$ManualPages = @(
    @{ Page = 'README.md' }
    @{ Page = 'docs/walk-through.md' }
    @{ Page = 'docs/from-a-forecast.md' }
    @{ Page = 'docs/findings.md' }
    @{ Page = 'docs/interval-tables.md' }
    @{ Page = 'docs/forecasts.md' }
    @{ Page = 'docs/corrections.md' }
    @{ Page = 'docs/shifts.md' }
    @{ Page = 'docs/rosters.md' }
    @{ Page = 'docs/lines.md' }
    @{ Page = 'docs/review.md' }
    @{ Page = 'docs/workbook.md' }
    @{ Page = 'docs/report.md' }
    @{ Page = 'docs/call-logs.md'; OnlyWithOutput = $true }
    @{ Page = 'docs/patience.md'; OnlyWithOutput = $true }
    @{ Page = 'docs/limits.md'; OnlyWithOutput = $true }
    @{ Page = 'docs/methods.md'; OnlyWithOutput = $true }
    @{ Page = 'docs/results.md'; OnlyWithOutput = $true }
    @{ Page = 'docs/validation.md'; OnlyWithOutput = $true }
    @{ Page = 'docs/values.md'; OnlyWithOutput = $true }
    @{ Page = 'docs/teams.md'; OnlyWithOutput = $true }
)

function Read-ManualPage([string] $Path) {
    (Get-Content -LiteralPath $Path -Raw -Encoding utf8) -replace '\r\n', "`n"
}

# A file's folder differs from run to run, so it is shortened to dots.
function Format-Message([string] $Message) {
    $shortened = $Message -replace "'(/|[A-Z]:\\)[^']*[/\\]", "'.../"
    [regex]::Matches($shortened, "\S.{0,$($Width - 2)}(?=\s|$)|\S+").Value
}

# What a console would show: the warnings and the error, which come first in every example, and then the results.
function Format-Written([object[]] $Written) {
    $results = [Collections.Generic.List[object]]::new()
    $messages = foreach ($item in $Written) {
        if ($item -is [Management.Automation.WarningRecord]) { Format-Message "WARNING: $item" }
        elseif ($item -is [Management.Automation.ErrorRecord]) { Format-Message "$($item.InvocationInfo.MyCommand): $item" }
        else { $results.Add($item) }
    }
    $lines = @($messages) + @($results | Out-String -Stream -Width $Width)
    $text = ($lines | ForEach-Object { "$_".TrimEnd() }) -join "`n"
    $text.Trim("`n")
}

# Gives each example's Code, the output that the page has for it (Shown, which starts at Index), and what it Printed.
function Invoke-ManualPage([string] $Path, [string] $Manifest, [string] $Folder, [switch] $OnlyWithOutput) {
    $examples = [regex]::Matches((Read-ManualPage $Path), $ExamplePattern)
    $null = New-Item $Folder -ItemType Directory
    Copy-Item (Join-Path (Split-Path $Manifest) examples) $Folder -Recurse

    # The examples share their variables with each other, and with nothing else.
    $session = New-Module { }

    # Whether en-US shows two decimals or three depends on the machine's ICU library.
    $cultureBefore = [cultureinfo]::CurrentCulture
    $culture = [cultureinfo]::new('en-US', $false)
    $culture.NumberFormat.NumberDecimalDigits = 2
    [cultureinfo]::CurrentCulture = $culture
    Push-Location $Folder
    try {
        foreach ($example in $examples) {
            $output = $example.Groups['output']
            if ($OnlyWithOutput -and -not $output.Success) { continue }

            $code = $example.Groups['code'].Value
            $script = [scriptblock]::Create($code.Replace('./MmnG.psd1', "'$($Manifest.Replace("'", "''"))'"))
            $written = & { try { . $session $script 2>&1 3>&1 } catch { $_ } }
            [pscustomobject]@{ Code = $code; Index = $output.Index; Shown = $output.Value.TrimEnd("`n"); Printed = Format-Written $written }
        }
    }
    finally {
        Pop-Location
        [cultureinfo]::CurrentCulture = $cultureBefore
    }
}

Export-ModuleMember -Function Read-ManualPage, Invoke-ManualPage -Variable ManualPages
