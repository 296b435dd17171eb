namespace MmnG;

/// <summary>The whole names that phone systems give their columns, as <see cref="CellText.Key"/> spells them.</summary>
internal static class UsualNames
{
    private static readonly string[] DurationEndings = ["", "time", "duration"];
    private static readonly string[] StampOnlyEndings = ["time", "at", "timestamp", "datetime", "stamp", "ts"];
    private static readonly string[] StampEndings = ["", .. StampOnlyEndings];
    private static readonly string[] FlagEndings = ["", "flag"];
    private static readonly Dictionary<string, Role> Roles = [];

    static UsualNames()
    {
        AddWaitsAndOutcomes();
        AddStamps();
        AddHandling();
    }

    public static Role RoleOf(string key) => Roles.TryGetValue(key, out Role role) ? role : Role.None;

    private static void AddWaitsAndOutcomes()
    {
        Add(Role.Wait, "wait waiting waited queuewait queuewaiting callwait callerwait totalwait", DurationEndings);
        Add(Role.Wait, "delay queuedelay", DurationEndings);
        Add(Role.Wait, "queuetime queueduration queueingtime queuingtime qtime timeinqueue inqueuetime");
        Add(Role.Wait, "timewaiting timewaited durationwait wartezeit");
        Add(Role.HangUpWait, "abandontime abandonedtime abandtime abandonduration abandonwait abandonwaittime");
        Add(Role.HangUpWait, "timetoabandon timetoaband");
        Add(Role.Outcome, "outcome status result disposition calloutcome callstatus callresult calldisposition");
        Add(Role.Outcome, "completionstatus queueoutcome ergebnis");
        Add(Role.AbandonedFlag, "abandoned abandon isabandoned wasabandoned callabandoned abandonedcall", FlagEndings);
        Add(Role.AbandonedFlag, "hungup lostcall", FlagEndings);
        Add(
            Role.Answered,
            "answered isanswered wasanswered callanswered served isserved handled connected",
            FlagEndings
        );
    }

    private static void AddStamps()
    {
        Add(Role.Arrival, "arrival arrived arrive callarrival enqueue enqueued", StampEndings);
        Add(Role.Arrival, "queueentry queueenter enteredqueue queuestart", StampEndings);
        Add(Role.Arrival, "queuedat ankunft");
        Add(Role.Start, "start started callstart callstarted", StampEndings);
        Add(Role.Start, "timestamp datetime time calltime calldatetime dateandtime uhrzeit");
        Add(Role.Date, "date calldate arrivaldate startdate datum");
        Add(Role.Answer, "answer connect connectedtoagent agentanswer servicestart", StampEndings);
        Add(Role.Answer, "answered connected callanswered", StampOnlyEndings);
        Add(Role.End, "end ended callend callended hangup disconnect disconnected finish finished", StampEndings);
        Add(Role.Transfer, "transfer transferred", StampEndings);
        Add(Role.Offset, "utcoffset");
    }

    private static void AddHandling()
    {
        Add(Role.Handle, "handle handling totalhandle", DurationEndings);
        Add(Role.Handle, "aht servicetime serviceduration serviceseconds sertime bearbeitungszeit");
        Add(Role.Talk, "talk talking totaltalk conversation", DurationEndings);
        Add(Role.Hold, "hold onhold totalhold", DurationEndings);
        Add(Role.WrapUp, "wrap wrapup acw totalacw aftercallwork aftercontactwork", DurationEndings);
        Add(Role.Queue, "queue queuename queueid callqueue skill skillname skillgroup split warteschlange");
        Add(Role.Agent, "agent agentname agentid agentlogin answeredby handledby operator server");
    }

    private static void Add(Role role, string stems, string[]? endings = null)
    {
        foreach (string stem in stems.Split(' '))
        {
            foreach (string ending in endings ?? [""])
                Roles[stem + ending] = role;
        }
    }
}
