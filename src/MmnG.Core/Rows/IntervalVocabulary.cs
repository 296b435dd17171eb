namespace MmnG;

/// <summary>
/// Knows the columns of interval tables by their words, in any order. Every word must be accounted for, so that
/// "Total Handle", "Abandon %" and "Answered in 20s" are not taken for the columns that they resemble.
/// </summary>
internal static class IntervalVocabulary
{
    private const double Millisecond = 0.001;

    // A name that says it is a mean beats one that could be a sum.
    private const int RankWithoutMean = 100;

    private static readonly Regex MinutesAndSeconds = new(@"\b(mm?|min)[:.](ss?|sec|sek)\b");

    // "Calls per half hour" is a count, and "Call hour" a time of day.
    private static readonly Regex PerHour = new(
        "^hourly | (per|pro|par|por) (h|hr|hour|stunde|uur|heure|hora)$|(?<=calls|volume|offered) (h|hr)$"
    );

    // Avaya's and Cisco's names for the wrap-up. Their words mean other things apart, as in "Calls after hours".
    private static readonly Regex WrapUpPhrase = new(
        "after call$|after call time|(?<=(avg|average)[.]? )work time",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    // The first word of each line stands for the others.
    private static readonly Dictionary<string, string> Synonyms = IndexSynonyms(
        "calls call contacts contact interactions anrufe appels llamadas oproepen gesprekken",
        "offered offer offers received presented arrivals angeboten angebotene offerts recus ofrecidas aangeboden",
        "inbound incoming eingehende entrants entrantes inkomende",
        "volume volumes volumen",
        "forecast forecasted fcst predicted expected prognose prevision",
        "actual actuals",
        "total totaal totale gesamt",
        "sum summe somme suma",
        "answered answer accepted angenommen angenommene repondus atendidas beantwoord",
        "abandoned abandon abandons aban aband abandonnes abandonadas",
        "agents staff agenten agentes",
        "mean avg average moyen moyenne mittlere promedio gemiddelde",
        "time zeit uhrzeit heure hora tijd temps tiempo",
        "duration dauer duree duracion duur",
        "date datum fecha",
        "day tag jour dia dag",
        "month monat mois mes maand",
        "year jahr annee ano jaar",
        "weekday wochentag dow",
        "start starts starting begin beginning beginn from von debut inicio",
        "end ends ending ende to bis fin einde",
        "interval intervall intervalle intervalo period slot timeslot",
        "queue skill split csq warteschlange cola wachtrij",
        "handle handling bearbeitungszeit",
        "aht dmt tmo",
        "talk talking gesprachszeit gesprekstijd",
        "acw wrap wrapup nachbearbeitung nachbearbeitungszeit nawerk nawerktijd",
        "wait waiting wartezeit attente espera wachttijd"
    );

    private static readonly string[] Fillers =
    [
        .. "of in the de d no nr num number count anzahl up h hh mm ss local utc gmt cet cest est pst".Split(' '),
    ];

    // Within a role, an earlier phrase is preferred.
    private static readonly Dictionary<string, Meaning> Plain = Index(
        (IntervalRole.Start, "start|interval start|start time|interval start time|date time|datetime|timestamp"),
        (IntervalRole.Start, "start date time|time stamp|interval start date time"),
        (IntervalRole.Date, "date|start date|interval date|calls date|day"),
        (IntervalRole.Time, "time day|time|interval time|half hour|hour|hour day"),
        (IntervalRole.DayOfWeek, "day week|weekday|day name"),
        (IntervalRole.UtcOffset, "offset"),
        (IntervalRole.End, "end|interval end|end time|interval end time|end date time"),
        (IntervalRole.End, "hour end|half hour end|quarter hour end|hour end time|interval end date time"),
        (IntervalRole.Interval, "interval"),
        (IntervalRole.Queue, "queue|queue name|queue queue|queue group"),
        (IntervalRole.Calls, "offered|calls offered|total offered|total calls offered|calls|inbound calls|inbound"),
        (IntervalRole.Calls, "total inbound calls|volume|calls volume|offered volume|total calls|total volume"),
        (IntervalRole.Answered, "answered|calls answered|total answered|total calls answered|calls handled inbound"),
        (IntervalRole.Answered, "handled|calls handled|total handled|total calls handled|acd calls"),
        (IntervalRole.Abandoned, "abandoned|calls abandoned|total abandoned|total calls abandoned"),
        (IntervalRole.Abandoned, "abandoned queue|calls abandoned queue"),
        (IntervalRole.Agents, "agents|agents staffed|agents available|mean pos agents|mean positions staffed")
    );

    private static readonly Dictionary<string, Meaning> Durations = Index(
        (IntervalRole.HandleTime, "handle|aht"),
        (IntervalRole.Talk, "talk|att|acd"),
        (IntervalRole.Hold, "hold|customer hold|held"),
        (IntervalRole.WrapUp, "acw|after work"),
        (IntervalRole.Wait, "observed wait|wait|queue wait|queue"),
        (IntervalRole.SpeedOfAnswer, "observed speed answered|asa|speed answered|speed ans|queue answered"),
        (IntervalRole.Length, "interval|interval length")
    );

    // Beside the synonyms, these are looked for inside a name that is written as one word.
    private static readonly string[] OtherWords = "name observed speed of asa seconds per hour".Split(' ');

    private static readonly string[] AbandonShareKeys =
    [
        .. "observedabandonprobability abandonprobability".Split(' '),
        .. "abandonedpercent abandonpercent percentabandoned abandonrate".Split(' '),
    ];

    private static readonly Meaning Unknown = new(IntervalRole.None, 0);

    public static IntervalRole RoleOf(string name) => MeaningOf(name).Role;

    /// <summary>The seconds in the unit that a name gives, as in "AHT (min)"; NaN if it gives none.</summary>
    public static double UnitOf(string name) =>
        NamesMinutesAndSeconds(name)
            ? double.NaN
            : NameWords.Of(name).Where(IsUnit).Select(DurationText.Unit).DefaultIfEmpty(double.NaN).Last();

    /// <summary>The same, or else the unit that the table's header implies.</summary>
    public static double UnitOf(string name, IEnumerable<string> header)
    {
        double named = UnitOf(name);
        return double.IsNaN(named) && ImpliesMilliseconds(header) ? Millisecond : named;
    }

    /// <summary>Genesys Cloud writes milliseconds and does not say so. These names together are its own.</summary>
    public static bool ImpliesMilliseconds(IEnumerable<string> header)
    {
        string[] keys = [.. header.Select(CellText.Key)];
        bool hasItsLabels = keys.Contains("intervalcomplete") || keys.Contains("mediatype");
        return hasItsLabels && (keys.Contains("offer") || keys.Contains("avghandle"));
    }

    /// <summary>
    /// The preferred name for a role, or none. Several are a tie, such as an actual and a forecast volume, which only
    /// the user can settle.
    /// </summary>
    public static string[] Preferred(IEnumerable<string> names, IntervalRole role)
    {
        string[] ranked = [.. names.Where(name => RoleOf(name) == role).OrderBy(name => MeaningOf(name).Rank)];

        // An exported staffing has the agents that it found beside those of the row that it was given.
        if (ranked.Contains("Agents") && ranked.Contains("ActualAgents"))
            return ["Agents"];
        if (ranked.Any(IsForecast) && !ranked.All(IsForecast))
            return ranked;
        return [.. ranked.TakeWhile(name => MeaningOf(name).Rank == MeaningOf(ranked[0]).Rank)];
    }

    /// <summary>The names that say neither forecast nor actual, in order of preference.</summary>
    public static string[] Unqualified(IEnumerable<string> names) =>
        [.. names.Where(name => !WordsOf(name).Any(IsQualifier)).OrderBy(name => MeaningOf(name).Rank)];

    /// <summary>The names of a share of hang-ups, in order of preference.</summary>
    public static string[] AbandonShares(string[] names) =>
        [.. AbandonShareKeys.SelectMany(key => names.Where(name => PipedRow.KeyOf(name) == key))];

    public static bool NamesMean(string name) => WordsOf(name).Any(IsMean);

    public static bool NamesSum(string name) => WordsOf(name).Any(IsSum) && !NamesMean(name);

    /// <summary>Unlike "total", which may add up the parts of one call.</summary>
    public static bool NamesSumForCertain(string name) => WordsOf(name).Contains("sum");

    /// <summary>The same, or Amazon Connect's sum beside its own name for the count.</summary>
    public static bool NamesSumForCertain(string name, TableHead head) =>
        NamesSumForCertain(name) || (IsConnectSum(name) && head.HasColumns("Contacts handled"));

    public static bool NamesTime(string name) =>
        RoleOf(name) is IntervalRole.Start or IntervalRole.Time or IntervalRole.Interval or IntervalRole.End;

    public static bool NamesEnd(string name) => WordsOf(name).Contains("end") && !WordsOf(name).Contains("start");

    public static bool NamesYear(string name) => WordsOf(name) is ["year"];

    public static bool NamesMonth(string name) => WordsOf(name) is ["month"] or ["month", "name" or "year"];

    public static bool NamesDayOfMonth(string name) =>
        RoleOf(name) == IntervalRole.Date || WordsOf(name) is ["day", "month"];

    public static bool NamesHour(string name) =>
        WordsOf(name) is ["hour" or "time" or "stunde" or "uur"] or ["hour", "day"];

    public static bool NamesMinute(string name) => WordsOf(name) is ["minute" or "minuut" or "minuto"];

    public static bool NamesHourlyRate(string name) => PerHour.IsMatch(Spoken(name));

    public static bool NamesMinutesAndSeconds(string name) => MinutesAndSeconds.IsMatch(name.ToLowerInvariant());

    private static string Spoken(string name) => string.Join(" ", NameWords.Of(name.Replace("/", " per "), IsWord));

    private static bool IsMean(string word) => word is "mean" or "aht" or "att" or "asa";

    private static bool IsSum(string word) => word is "total" or "sum";

    private static bool IsQualifier(string word) => word is "forecast" or "actual";

    private static bool IsForecast(string name) => WordsOf(name).Contains("forecast");

    // A lone h or d is more often part of "h:mm" or "d'attente".
    private static bool IsUnit(string word) =>
        word is not ("h" or "d" or "day" or "hour") && !double.IsNaN(DurationText.Unit(word));

    private static bool IsConnectSum(string name) => CellText.Key(name) == "contacthandletime";

    private static string[] WordsOf(string name)
    {
        if (IsConnectSum(name))
            return ["total", "handle", "time"];

        string[] words = NameWords.Of(WrapUpPhrase.Replace(name, "acw"), IsWord);
        return [.. words.Select(Standard).Where(word => !Fillers.Contains(word))];
    }

    // Short words would be found inside too many others.
    private static bool IsWord(string word) =>
        (word.Length > 2 && Synonyms.ContainsKey(word)) || OtherWords.Contains(word);

    private static string Standard(string word) => Synonyms.TryGetValue(word, out string? first) ? first : word;

    private static Meaning MeaningOf(string name)
    {
        if (name.Contains('%'))
            return Unknown;

        // Amazon Connect's calls offered. Elsewhere, "Calls queued" may be only those that had to wait.
        if (CellText.Key(name) == "contactsqueued")
            return Plain[KeyOf(["total", "calls", "offered"])];

        string[] written = NameWords.Of(name);
        if (written is ["calls" or "contacts", "waiting"] or ["waiting" or "acw", "calls"] or ["calls", "in", "acw"])
            return Unknown;

        string withoutRate = PerHour.Replace(Spoken(name), "");
        if (NamesHourlyRate(name) && MeaningOfWords(WordsOf(withoutRate)) is { Role: IntervalRole.Calls } volume)
            return volume with { Role = IntervalRole.CallsPerHour };
        return MeaningOfWords(WordsOf(name));
    }

    private static Meaning MeaningOfWords(string[] all)
    {
        string[] words = [.. all.Where(word => !IsQualifier(word))];
        if (words.Length == 0 && all.Length == 1)
            return Plain["volume"];
        if (Plain.TryGetValue(KeyOf(words), out Meaning? plain))
            return plain;
        return words.Any(IsSum) ? MeaningOfTotal(words) : MeaningOfDuration(words);
    }

    private static Meaning MeaningOfTotal(string[] words)
    {
        Meaning meaning = MeaningOfDuration([.. words.Where(word => !IsSum(word)), "time"]);
        if (words.Any(IsMean))
            return meaning with { Rank = meaning.Rank + RankWithoutMean / 2 };

        IntervalRole summed = meaning.Role switch
        {
            IntervalRole.HandleTime => IntervalRole.SummedHandleTime,
            IntervalRole.Talk => IntervalRole.SummedTalk,
            IntervalRole.Hold => IntervalRole.SummedHold,
            IntervalRole.WrapUp => IntervalRole.SummedWrapUp,
            IntervalRole.Wait => IntervalRole.SummedWait,
            _ => IntervalRole.None,
        };

        // "Total ACD Calls" is a count.
        bool isCount = words.Contains("calls") && !words.Any(TellsDuration) && !words.Contains("after");
        return isCount ? Unknown : meaning with { Role = summed };
    }

    private static bool TellsDuration(string word) => word is "mean" or "time" or "duration" || IsUnit(word);

    private static Meaning MeaningOfDuration(string[] words)
    {
        string key = KeyOf(words.Where(word => !TellsDuration(word) && word != "calls"));
        if (!Durations.TryGetValue(key, out Meaning? meaning))
            return Unknown;

        // Alone, these name counts: the calls that were handled, or put on hold.
        bool mayBeCount = key is "handle" or "hold" or "held" or "talk" or "acd" or "answered queue";
        if (mayBeCount && !words.Any(TellsDuration))
            return Unknown;

        // "Avg calls in queue" is a count too.
        if (key == "queue" && !words.Any(word => word is "time" or "duration"))
            return Unknown;

        bool isMean = words.Contains("mean") || key is "aht" or "asa" or "att";
        bool isOwnName = words is ["handle", "time", "seconds"];
        return isMean || isOwnName ? meaning : meaning with { Rank = meaning.Rank + RankWithoutMean };
    }

    private static string KeyOf(IEnumerable<string> words) =>
        string.Join(" ", words.OrderBy(word => word, StringComparer.Ordinal));

    private static Dictionary<string, string> IndexSynonyms(params string[] lines) =>
        lines
            .Select(line => line.Split(' '))
            .SelectMany(words => words.Select(word => (Word: word, First: words[0])))
            .ToDictionary(entry => entry.Word, entry => entry.First);

    private static Dictionary<string, Meaning> Index(params (IntervalRole Role, string Phrases)[] lines)
    {
        Dictionary<string, Meaning> index = [];
        foreach ((IntervalRole role, string phrases) in lines)
        {
            foreach (string phrase in phrases.Split('|'))
                index.Add(KeyOf(phrase.Split(' ')), new(role, index.Count));
        }
        return index;
    }

    private sealed record Meaning(IntervalRole Role, int Rank);
}

/// <summary>What a column of a forecast or an interval report holds. A duration is a mean unless summed.</summary>
internal enum IntervalRole
{
    None,

    /// <summary>A stamp, a date, a time of day or a range.</summary>
    Start,
    Date,
    Time,
    DayOfWeek,
    UtcOffset,
    End,

    /// <summary>A start, a range or a length: only the cells tell.</summary>
    Interval,
    Length,
    Queue,
    Calls,
    CallsPerHour,
    Answered,
    Abandoned,
    Agents,
    HandleTime,
    Talk,
    Hold,
    WrapUp,
    Wait,
    SpeedOfAnswer,
    SummedHandleTime,
    SummedTalk,
    SummedHold,
    SummedWrapUp,
    SummedWait,
}
