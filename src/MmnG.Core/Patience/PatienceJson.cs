using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace MmnG;

/// <summary>The stored form of a patience. An estimate is stored as its counts, which give every figure.</summary>
internal static class PatienceJson
{
    private const string FormatName = "MmnG.Patience";
    private const int FirstVersion = 1;
    private const int FormatVersion = 2;
    private const string Estimate = "KaplanMeier";
    private const long MostCalls = 1L << 40;

    public static string Write(IReadOnlyList<Patience> members, bool indented)
    {
        var document = new JObject
        {
            ["Format"] = FormatName,
            ["FormatVersion"] = members.Any(NeedsSecondVersion) ? FormatVersion : FirstVersion,
            ["Patience"] = new JArray(members.Select(Describe)),
        };
        return document.ToString(indented ? Formatting.Indented : Formatting.None, []);
    }

    /// <param name="json">What <see cref="Write"/> wrote.</param>
    /// <param name="source">Its name in messages.</param>
    public static List<Patience> Read(string json, string source)
    {
        try
        {
            return RestoreAll(Parse(json), source);
        }
        catch (Exception error) when (ShowsDamage(error))
        {
            throw Problem.InvalidPatienceFile.Error(
                $"{source} is damaged, or not from Export-MmnGPatience: {error.Message.TrimEnd('.')}. "
                    + $"Restore it, or fit the log again.",
                error
            );
        }
    }

    // A reader of the first version would count a pooled set's calls twice, and would put events first at every tie.
    private static bool NeedsSecondVersion(Patience patience) =>
        patience is PatienceEstimate estimate
        && (estimate.IsCopyFromPool || estimate.PooledQueues is not null || estimate.Options.Ties == TieRule.Split);

    private static bool ShowsDamage(Exception error)
    {
        if (error is MmnGException refusal)
            return refusal.Problem != Problem.NewerPatienceFile;
        return error
            is JsonException
                or FormatException
                or InvalidCastException
                or ArgumentException
                or OverflowException;
    }

    private static JObject Parse(string json)
    {
        using var reader = new JsonTextReader(new StringReader(json))
        {
            MaxDepth = Limits.JsonDepth,
            DateParseHandling = DateParseHandling.None,
        };
        JObject document = JObject.Load(reader);
        bool moreFollows = reader.Read();
        if (moreFollows || Field(document, "Format").ToString() != FormatName)
            throw new FormatException($"it is not one {FormatName} document");
        return document;
    }

    private static List<Patience> RestoreAll(JObject document, string source)
    {
        long version = Count(Field(document, "FormatVersion"));
        if (version > FormatVersion)
        {
            throw Problem.NewerPatienceFile.Error(
                $"{source} has format version {version}, and this MmnG reads up to {FormatVersion}. Update the module."
            );
        }

        List<Patience> members = [.. List(document, "Patience").Select(entry => Restore((JObject)entry))];
        if (version < FirstVersion || members.Count == 0)
            throw new FormatException("it holds no patience of a known version");
        return members;
    }

    private static JObject Describe(Patience patience) =>
        patience switch
        {
            PatienceEstimate estimate => DescribeEstimate(estimate),
            ParametricPatience parametric => DescribeParametric(parametric),
            _ => throw new ArgumentOutOfRangeException(nameof(patience), patience, "Unknown kind of patience."),
        };

    private static JObject DescribeEstimate(PatienceEstimate estimate)
    {
        var entry = new JObject
        {
            ["Distribution"] = Estimate,
            ["Queue"] = estimate.Queue is null ? JValue.CreateNull() : estimate.Queue,
            ["Calls"] = estimate.Calls,
            ["SkippedRows"] = estimate.SkippedRows,
            ["G0Method"] = estimate.G0Method,
            ["WindowSeconds"] = estimate.WindowSeconds,
            ["Confidence"] = estimate.Confidence,
        };
        if (estimate.Options.Ties != TieRule.EventsFirst)
            entry["Ties"] = estimate.Ties;
        if (estimate.IsCopyFromPool)
            entry["InPool"] = true;
        if (estimate.PooledQueues is { } queues)
            entry["Queues"] = new JArray(queues.Select(DescribeQueue));
        else
            entry["Counts"] = new JArray(estimate.Curve.Counts.Select(DescribeCounts));
        return entry;
    }

    private static JObject DescribeQueue(QueueWaits queue) =>
        new() { ["Queue"] = queue.Queue, ["Counts"] = new JArray(queue.Counts.Select(DescribeCounts)) };

    // Raw, so that an indented file has one line for each wait.
    private static JRaw DescribeCounts(WaitCounts counts) =>
        new(Invariant($"[{counts.Ticks},{counts.Abandoned},{counts.Served},{counts.Diverted}]"));

    private static JObject DescribeParametric(ParametricPatience patience)
    {
        var entry = new JObject
        {
            ["Distribution"] = patience.Distribution,
            ["Parameters"] = new JObject(
                patience.Spec.Parameters.Select(parameter => new JProperty(parameter.Key, new JArray(parameter.Value)))
            ),
        };
        if (patience is ReportPatience report)
            entry["Report"] = new JObject { ["Intervals"] = report.Intervals, ["RSquared"] = report.RSquared };
        return entry;
    }

    private static Patience Restore(JObject entry)
    {
        if (Field(entry, "Distribution").ToString() == Estimate)
            return RestoreEstimate(entry);

        var spec = new PatienceSpec(Name<PatienceFamily>(Field(entry, "Distribution")));
        var parameters = (JObject)Field(entry, "Parameters");
        foreach (JProperty parameter in parameters.Properties())
            spec.With(parameter.Name, [.. List(parameters, parameter.Name).Select(value => (double)value)]);
        var patience = new ParametricPatience(spec);
        if (entry["Report"] is not JObject report)
            return patience;

        int intervals = (int)Field(report, "Intervals");
        double? rSquared = (double?)Field(report, "RSquared");
        return new ReportPatience(patience.Law.Mean, intervals, rSquared);
    }

    private static PatienceEstimate RestoreEstimate(JObject entry)
    {
        var options = new EstimateOptions(
            Name<G0Method>(Field(entry, "G0Method")),
            (double)Field(entry, "WindowSeconds"),
            (double)Field(entry, "Confidence"),
            entry["Ties"] is { } ties ? Name<TieRule>(ties) : TieRule.EventsFirst
        );
        string? queue = (string?)Field(entry, "Queue");
        long skippedRows = Count(Field(entry, "SkippedRows"));
        bool isCopy = (bool?)entry["InPool"] ?? false;
        PatienceEstimate estimate = entry["Queues"] is null
            ? PatienceEstimate.From(RestoreTally(List(entry, "Counts")), queue, skippedRows, options, isCopy)
            : PatienceEstimate.OfPool([.. List(entry, "Queues").Select(RestoreQueue)], skippedRows, options);
        if (estimate.Calls != Count(Field(entry, "Calls")))
            throw new FormatException("its counts do not add up to its Calls");
        return estimate;
    }

    private static QueueWaits RestoreQueue(JToken token)
    {
        var entry = (JObject)token;
        return new(Field(entry, "Queue").ToString(), RestoreTally(List(entry, "Counts")).InOrder());
    }

    private static WaitTally RestoreTally(JArray rows)
    {
        const long LongestWait = Limits.CallDays * TimeSpan.TicksPerDay;
        var tally = new WaitTally();
        long previousWait = -1;
        foreach (JToken row in rows)
        {
            if (row is not JArray { Count: 4 } cells || Count(cells[0], LongestWait) <= previousWait)
                throw new FormatException($"{row.Path} is not four counts in order of wait");
            long wait = (long)cells[0];
            var counts = new WaitCounts(wait)
            {
                Abandoned = Count(cells[1]),
                Served = Count(cells[2]),
                Diverted = Count(cells[3]),
            };
            tally.Add(counts);
            previousWait = wait;
        }
        return tally;
    }

    private static JToken Field(JObject owner, string name) =>
        owner[name] ?? throw new FormatException($"it has no {name}");

    private static JArray List(JObject owner, string name) =>
        Field(owner, name) as JArray ?? throw new FormatException($"{name} is not a list");

    private static long Count(JToken token, long most = MostCalls)
    {
        if (token.Type == JTokenType.Integer)
        {
            long count = (long)token;
            if (count >= 0 && count <= most)
                return count;
        }
        throw new FormatException($"{token.Path} is not a count");
    }

    private static T Name<T>(JToken token)
        where T : struct
    {
        // TryParse alone would also take a number.
        string name = token.ToString();
        if (Enum.IsDefined(typeof(T), name) && Enum.TryParse(name, out T value))
            return value;
        throw new FormatException($"{token.Path} is unknown");
    }
}
