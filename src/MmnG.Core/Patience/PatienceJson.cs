using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace MmnG;

/// <summary>The stored form of a patience. An estimate is stored as its counts, from which every figure follows.</summary>
internal static class PatienceJson
{
    private const string FormatName = "MmnG.Patience";
    private const int FormatVersion = 1;
    private const string Estimate = "KaplanMeier";
    private const long MostCalls = 1L << 40;

    public static string Write(IEnumerable<Patience> members, bool indented)
    {
        var document = new JObject
        {
            ["Format"] = FormatName,
            ["FormatVersion"] = FormatVersion,
            ["Patience"] = new JArray(
                members.Select(member =>
                    member is PatienceEstimate estimate ? Describe(estimate) : Describe((ParametricPatience)member)
                )
            ),
        };
        return document.ToString(indented ? Formatting.Indented : Formatting.None, []);
    }

    /// <param name="json">What <see cref="Write"/> wrote.</param>
    /// <param name="source">Its name in messages.</param>
    public static List<Patience> Read(string json, string source)
    {
        try
        {
            using var reader = new JsonTextReader(new StringReader(json))
            {
                MaxDepth = Limits.JsonDepth,
                DateParseHandling = DateParseHandling.None,
            };
            JObject document = JObject.Load(reader);
            if (reader.Read() || Field(document, "Format").ToString() != FormatName)
                throw new FormatException($"it is not one {FormatName} document");
            long version = Count(Field(document, "FormatVersion"));
            if (version > FormatVersion)
                throw Problem.NewerPatienceFile.Error(
                    $"{source} has format version {version}, and this MmnG reads up to {FormatVersion}. Update the module."
                );
            List<Patience> members = [.. List(document, "Patience").Select(entry => Restore((JObject)entry))];
            return version >= 1 && members.Count > 0
                ? members
                : throw new FormatException("it holds no patience of a known version");
        }
        catch (Exception error)
            when (error
                    is JsonException
                        or FormatException
                        or InvalidCastException
                        or ArgumentException
                        or OverflowException
                        or MmnGException { Problem: not Problem.NewerPatienceFile }
            )
        {
            throw Problem.InvalidPatienceFile.Error(
                $"{source} is damaged, or not from Export-MmnGPatience: {error.Message.TrimEnd('.')}. Restore it, or fit the log again.",
                error
            );
        }
    }

    private static JObject Describe(PatienceEstimate estimate) =>
        new()
        {
            ["Distribution"] = Estimate,
            ["Queue"] = estimate.Queue is null ? JValue.CreateNull() : estimate.Queue,
            ["Calls"] = estimate.Calls,
            ["SkippedRows"] = estimate.SkippedRows,
            ["G0Method"] = estimate.G0Method,
            ["WindowSeconds"] = estimate.WindowSeconds,
            ["Confidence"] = estimate.Confidence,
            ["Counts"] = new JArray(
                estimate.Curve.Counts.Select(c => new JRaw(
                    Invariant($"[{c.Ticks},{c.Abandoned},{c.Served},{c.Diverted}]")
                ))
            ),
        };

    private static JObject Describe(ParametricPatience patience)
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
        return entry["Report"] is JObject report
            ? new ReportPatience(patience.Law.Mean, (int)Field(report, "Intervals"), (double?)Field(report, "RSquared"))
            : patience;
    }

    private static PatienceEstimate RestoreEstimate(JObject entry)
    {
        var tally = new WaitTally();
        long previous = -1;
        foreach (JToken row in List(entry, "Counts"))
        {
            if (
                row is not JArray { Count: 4 } cells
                || Count(cells[0], Limits.CallDays * TimeSpan.TicksPerDay) <= previous
            )
                throw new FormatException($"{row.Path} is not four counts in order of wait");
            previous = (long)cells[0];
            tally.Add(
                new WaitCounts(previous)
                {
                    Abandoned = Count(cells[1]),
                    Served = Count(cells[2]),
                    Diverted = Count(cells[3]),
                }
            );
        }

        var options = new EstimateOptions(
            Name<G0Method>(Field(entry, "G0Method")),
            (double)Field(entry, "WindowSeconds"),
            (double)Field(entry, "Confidence")
        );
        var estimate = PatienceEstimate.From(
            tally,
            (string?)Field(entry, "Queue"),
            Count(Field(entry, "SkippedRows")),
            options
        );
        return estimate.Calls == Count(Field(entry, "Calls"))
            ? estimate
            : throw new FormatException("its counts do not add up to its Calls");
    }

    private static JToken Field(JObject owner, string name) =>
        owner[name] ?? throw new FormatException($"it has no {name}");

    private static JArray List(JObject owner, string name) =>
        Field(owner, name) as JArray ?? throw new FormatException($"{name} is not a list");

    private static long Count(JToken token, long most = MostCalls) =>
        token.Type == JTokenType.Integer && (long)token is >= 0 and long count && count <= most
            ? count
            : throw new FormatException($"{token.Path} is not a count");

    private static T Name<T>(JToken token)
        where T : struct =>
        Enum.IsDefined(typeof(T), token.ToString()) && Enum.TryParse(token.ToString(), out T value)
            ? value
            : throw new FormatException($"{token.Path} is unknown");
}
