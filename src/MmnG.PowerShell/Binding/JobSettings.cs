using System.Management.Automation.Language;

namespace MmnG.Commands;

/// <summary>Reads the settings of the staffing job. Each table holds the options of the cmdlet whose work it does.</summary>
internal sealed class JobSettings
{
    private const string Reading = nameof(Reading);
    private const string Targets = nameof(Targets);
    private const string Holiday = nameof(Holiday);
    private const string GroupBy = nameof(GroupBy);
    private const string ShiftLength = nameof(ShiftLength);
    private const string Days = nameof(Days);
    private const string Forecast = nameof(Forecast);
    private const string Adjustments = nameof(Adjustments);
    private const string Shifts = nameof(Shifts);
    private const string Teams = nameof(Teams);
    private const string Staff = nameof(Staff);

    private readonly Dictionary<string, object?> values = new(StringComparer.OrdinalIgnoreCase)
    {
        [Reading] = null,
        [Targets] = new Hashtable
        {
            ["ServiceLevel"] = "80%",
            ["Within"] = "20s",
            ["MaxAbandon"] = "5%",
            ["Shrinkage"] = "30%",
        },
        [Holiday] = null,
        [GroupBy] = "Queue",
        [ShiftLength] = null,
        [Days] = null,
        [Forecast] = null,
        [Adjustments] = null,
        [Shifts] = null,
        [Teams] = null,
        [Staff] = null,
    };

    private readonly SessionState session;
    private readonly JobNotes notes;
    private readonly string? file;

    public JobSettings(object? given, SessionState session, JobNotes notes)
    {
        this.session = session;
        this.notes = notes;
        if (PlainValues.Unwrap(given) is string or FileInfo)
            file = Paths.Existing(session, null, [PathOf(given)])[0];

        foreach (DictionaryEntry entry in file is null ? SettingsTable.Of("-Settings", given) : ReadFile(file))
        {
            string name = $"{entry.Key}";
            if (!values.ContainsKey(name))
                throw SettingsTable.Unknown(file is null ? "-Settings" : $"'{file}'", name, values.Keys);
            values[name] = entry.Value;
        }
    }

    public JobOptions ToOptions(string logFolder, string outputFolder, DateTime today, object? closedOn)
    {
        using var reading = SettingsTable.Bind<TestCallLogCommand>(
            Reading,
            values[Reading],
            "Path",
            "LiteralPath",
            "To",
            "Quiet"
        );
        JobOptions options = Has(Teams)
            ? ByTeam(logFolder, outputFolder, today)
            : ByQueue(logFolder, outputFolder, today);
        return options with
        {
            Reading = reading.GivenOptions(),
            ByQueue = IsByQueue(),
            Forecast = ForecastOptions(closedOn),
            Adjustments = [.. ItemsOf(Adjustments).Select(Adjustment)],
            Shifts = ShiftRules(),
            Staff = Has(Staff) ? StaffArgument.Read(StaffItems(), session, notes, notes.Warn) : null,
        };
    }

    private static IDictionary ReadFile(string path)
    {
        ScriptBlockAst script = Parser.ParseFile(path, out _, out ParseError[] errors);
        if (errors is [var first, ..])
            throw Problem.UnreadableFile.Error($"'{path}', line {first.Extent.StartLineNumber}: {first.Message}");
        try
        {
            return script.Find(node => node is HashtableAst, searchNestedScriptBlocks: false)?.SafeGetValue()
                    as IDictionary
                ?? throw Problem.UnreadableFile.Error($"'{path}' has no settings. Write them like @{{ Days = 7 }}.");
        }
        catch (InvalidOperationException error)
        {
            throw Problem.UnreadableFile.Error(
                $"'{path}' may hold only plain values, not commands or variables.",
                error
            );
        }
    }

    private static string PathOf(object? given) => (PlainValues.Unwrap(given) as FileInfo)?.FullName ?? $"{given}";

    private static ForecastEdit Adjustment(object? given)
    {
        using var command = SettingsTable.Bind<EditForecastCommand>(Adjustments, given);
        return command.GivenEdit();
    }

    private object?[] ItemsOf(string name) =>
        [.. PlainValues.Items(values[name]).Where(item => PlainValues.Unwrap(item) is not (null or ""))];

    private bool Has(string name) => ItemsOf(name).Length > 0;

    private JobOptions ByQueue(string logFolder, string outputFolder, DateTime today)
    {
        using var targets = SettingsTable.Bind<FindStaffingCommand>(Targets, values[Targets], "Patience");
        return new([logFolder], outputFolder, today, targets.TrafficOptions, targets.GivenGoal())
        {
            Confidence = targets.Confidence,
        };
    }

    private JobOptions ByTeam(string logFolder, string outputFolder, DateTime today)
    {
        using var targets = SettingsTable.Bind<NewTeamPlanCommand>(Targets, values[Targets], "Patience", "Team");
        targets.Seed ??= JobTeams.UsualSeed;
        return new([logFolder], outputFolder, today, targets.TrafficOptions, targets.GivenGoal())
        {
            Teams = new(TeamTable(), targets.GivenSimulation()),
        };
    }

    private TeamTable? TeamTable()
    {
        object? given = PlainValues.Unwrap(values[Teams]);
        if (given is string text && CellText.Is(text, "FromLog"))
            return null;
        return given is string or FileInfo
            ? TeamBinder.FromFile(ExistingFile(given), notes.Warn)
            : TeamArgument.Read(given, notes.Warn);
    }

    private object?[] StaffItems() =>
        [.. ItemsOf(Staff).Select(item => PlainValues.Unwrap(item) is string ? ExistingFile(item) : item)];

    // A scheduler starts the job in any folder, so a relative path starts at the settings file.
    private string ExistingFile(object? given)
    {
        string path = PathOf(given);
        bool isRelative = !session.Path.IsPSAbsolute(path, out _) && path is not ['~', ..];
        if (file is not null && isRelative)
            path = Path.Combine(Path.GetDirectoryName(file)!, path);
        return Paths.Existing(session, null, [path])[0];
    }

    private bool IsByQueue()
    {
        if (!Has(GroupBy) || PlainValues.Unwrap(values[GroupBy]) is false)
            return false;
        if (CellText.Is($"{values[GroupBy]}", "Queue"))
            return true;
        throw Problem.InvalidValue.Error(
            $"GroupBy is {Wording.Quote($"{values[GroupBy]}")}. Write 'Queue', or $null if all agents take all calls."
        );
    }

    private ForecastOptions ForecastOptions(object? closedOn)
    {
        using var command = SettingsTable.Bind<GetForecastCommand>(Forecast, With(Forecast, Days), "Start");
        DateTime[] holidays = MmnGException.Naming(Holiday, () =>
            SpecialDays.Holidays(PlainValues.Of(values[Holiday]))
        );
        command.Holiday = [.. command.Holiday ?? [], .. holidays];
        command.ClosedOn = [.. command.ClosedOn ?? [], .. PlainValues.Items(closedOn).OfType<object>()];
        return command.GivenOptions();
    }

    private ShiftRules? ShiftRules()
    {
        Hashtable table = With(Shifts, ShiftLength);
        if (table.Count == 0)
            return null;
        using var command = SettingsTable.Bind<NewShiftScheduleCommand>(Shifts, table, "Interval", "AsInterval");
        return command.GivenRules();
    }

    /// <summary>A table, with an option that may also stand as a setting of its own.</summary>
    private Hashtable With(string name, string option)
    {
        var table = new Hashtable(SettingsTable.Of(name, values[name]), StringComparer.OrdinalIgnoreCase);
        if (!Has(option))
            return table;
        if (table.ContainsKey(option))
            throw Problem.ConflictingValues.Error($"{option} is given both alone and in {name}. Keep one of them.");
        table[option] = values[option];
        return table;
    }
}
