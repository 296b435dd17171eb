namespace MmnG;

internal enum Role
{
    None,
    Wait,
    Outcome,
    AbandonedFlag,

    /// <summary>A flag, or the stamp of the answer: its values tell.</summary>
    Answered,
    Arrival,

    /// <summary>A stamp that is the arrival unless a column says so more plainly.</summary>
    Start,
    Date,
    Answer,
    End,
    Transfer,
    Offset,
    Handle,
    Talk,
    Hold,
    WrapUp,
    Queue,
    Agent,
}

/// <summary>The usual names of columns, compared without case, spaces, punctuation or unit.</summary>
internal static class ColumnVocabulary
{
    public const int PlausibleHeader = 2 * RolePoints;
    public const int SureHeader = 3 * RolePoints;
    private const int RolePoints = 10_000;

    private static readonly string[] UnitSuffixes =
    [
        "milliseconds",
        "millis",
        "msecs",
        "msec",
        "seconds",
        "secs",
        "sec",
        "minutes",
        "mins",
        "min",
        "hours",
        "days",
        "millisekunden",
        "sekunden",
        "minuten",
        "ms",
        "s",
    ];

    private static readonly string[] OtherSuffixes = ["hhmmss", "hmmss", "mmss", "utc", "local", "yn"];
    private static readonly string[] DurationEndings = ["", "time", "duration"];
    private static readonly string[] StampEndings = ["", "time", "at", "timestamp", "datetime", "stamp", "ts"];
    private static readonly Dictionary<string, Role> Roles = Build();

    public static Role RoleOf(string name)
    {
        string key = CellText.Key(name);
        if (Roles.TryGetValue(key, out Role role))
            return role;
        if (
            Array.Find(OtherSuffixes, suffix => key.EndsWith(suffix, StringComparison.Ordinal)) is { } ending
            && Roles.TryGetValue(key[..^ending.Length], out role)
        )
            return role;
        return WithUnit(key).Role;
    }

    /// <summary>The seconds in the unit that a name ends with, such as "Wait (ms)"; NaN if it names none.</summary>
    public static double UnitOf(string name)
    {
        if (WithUnit(CellText.Key(name)).Unit is { } unit)
            return DurationText.Unit(unit);
        string trimmed = name.TrimEnd(')', ']', '.', ' ');
        int start = trimmed.Length;
        while (
            start > 0
            && char.IsLetter(trimmed[start - 1])
            && !(start < trimmed.Length && char.IsUpper(trimmed[start]) && char.IsLower(trimmed[start - 1]))
        )
            start--;
        string last = trimmed.Remove(0, start).ToLowerInvariant();
        return start > 0 && UnitSuffixes.Contains(last) ? DurationText.Unit(last) : double.NaN;
    }

    /// <summary>How much a row looks like a header: by the roles it names, then by its width.</summary>
    public static int HeaderScore(string[] cells, LogOptions options)
    {
        string[] keys = [.. cells.Select(CellText.Key)];
        int roles =
            cells.Select(RoleOf).Where(role => role != Role.None).Distinct().Count()
            + options.NamedColumns.Count(name => keys.Contains(CellText.Key(name)));

        // A row of calls may hold words such as "Abandoned" and "Agent", but it holds numbers too.
        bool hasNumbers = cells.Count(cell => cell.Length > 0 && CellText.IsDigit(cell[0])) * 4 > cells.Length;
        return (hasNumbers ? 0 : roles * RolePoints) + Math.Min(cells.Count(cell => cell.Length > 0), Limits.Columns);
    }

    public static string[] WithoutTrailingBlanks(string[] names) =>
        [.. names.Take(Array.FindLastIndex(names, name => name.Length > 0) + 1)];

    private static (Role Role, string? Unit) WithUnit(string key)
    {
        foreach (string unit in UnitSuffixes)
        {
            if (!key.EndsWith(unit, StringComparison.Ordinal))
                continue;
            string stem = key[..^unit.Length];
            if (
                (
                    Roles.TryGetValue(stem, out Role role)
                    || (stem.EndsWith("in", StringComparison.Ordinal) && Roles.TryGetValue(stem[..^2], out role))
                ) && role is Role.Wait or Role.Handle or Role.Talk or Role.Hold or Role.WrapUp
            )
            {
                return (role, unit);
            }
            if (stem == "queue" && unit != "s")
                return (Role.Wait, unit);
        }
        return (Role.None, null);
    }

    private static Dictionary<string, Role> Build()
    {
        Dictionary<string, Role> roles = [];
        void Add(Role role, string stems, params string[] endings)
        {
            foreach (string stem in stems.Split(' '))
            {
                foreach (string ending in endings.Length > 0 ? endings : [""])
                    roles[stem + ending] = role;
            }
        }

        Add(
            Role.Wait,
            "wait waiting waited queuewait queuewaiting callwait callerwait totalwait delay queuedelay",
            DurationEndings
        );
        Add(
            Role.Wait,
            "queuetime queueduration queueingtime queuingtime qtime timeinqueue inqueuetime timewaiting timewaited durationwait wartezeit"
        );
        Add(
            Role.Outcome,
            "outcome status result disposition calloutcome callstatus callresult calldisposition completionstatus queueoutcome ergebnis"
        );
        Add(
            Role.AbandonedFlag,
            "abandoned abandon isabandoned wasabandoned callabandoned abandonedcall hungup lostcall",
            "",
            "flag"
        );
        Add(
            Role.Answered,
            "answered isanswered wasanswered callanswered served isserved handled connected",
            "",
            "flag"
        );
        Add(
            Role.Arrival,
            "arrival arrived arrive callarrival enqueue enqueued queueentry queueenter enteredqueue queuestart",
            StampEndings
        );
        Add(Role.Arrival, "queuedat ankunft");
        Add(Role.Start, "start started callstart callstarted", StampEndings);
        Add(Role.Start, "timestamp datetime time calltime calldatetime dateandtime uhrzeit");
        Add(Role.Date, "date calldate arrivaldate startdate datum");
        Add(Role.Answer, "answer connect connectedtoagent agentanswer servicestart", StampEndings);
        Add(Role.Answer, "answered connected callanswered", [.. StampEndings.Skip(1)]);
        Add(Role.End, "end ended callend callended hangup disconnect disconnected finish finished", StampEndings);
        Add(Role.Transfer, "transfer transferred", StampEndings);
        Add(Role.Offset, "utcoffset");
        Add(Role.Handle, "handle handling totalhandle", DurationEndings);
        Add(Role.Handle, "aht servicetime serviceduration serviceseconds sertime bearbeitungszeit");
        Add(Role.Talk, "talk talking totaltalk conversation", DurationEndings);
        Add(Role.Hold, "hold onhold totalhold", DurationEndings);
        Add(Role.WrapUp, "wrap wrapup acw totalacw aftercallwork aftercontactwork", DurationEndings);
        Add(Role.Queue, "queue queuename queueid callqueue skill skillname skillgroup split warteschlange");
        Add(Role.Agent, "agent agentname agentid agentlogin answeredby handledby operator server");
        return roles;
    }
}
