namespace MmnG;

/// <summary>A reader's words for the names that results carry. A name that is not known stays as it is.</summary>
internal static class PlainWords
{
    /// <summary>The id under which the job hands on its warnings, which are no findings in the log.</summary>
    public const string JobWarning = "NightlyJob";

    private const string EstimatedPatience = "KaplanMeier";

    private static readonly Dictionary<string, string> Methods = new()
    {
        [nameof(MmnG.Method.Exact)] = "the exact model",
        [nameof(MmnG.Method.Qed)] = "the approximation for large queues",
        [nameof(MmnG.Method.QedBalking)] = "the approximation for callers who leave at once",
        [nameof(MmnG.Method.QualityDriven)] = "the approximation for ample staff",
        [nameof(MmnG.Method.EfficiencyDriven)] = "the approximation for overloaded queues",
        [SimulatedPerformance.MethodName] = "simulation",
    };

    private static readonly Dictionary<string, string> Models = new()
    {
        ["ErlangA"] = "Erlang A",
        ["ErlangC"] = "Erlang C",
        ["TypicalWeek"] = "Typical week",
        ["LastWeek"] = "Last week",
    };

    private static readonly Dictionary<string, string> Findings = new()
    {
        ["CoarseWaits"] = "Rounded waits",
        ["FewHangUps"] = "Few hang-ups",
        ["InstantHangUps"] = "Hang-ups without a wait",
        ["JoinedLegs"] = "Calls in several parts",
        ["LongCalls"] = "Very long calls",
        ["MenuHangUps"] = "Hang-ups in the menu",
        ["MissingDay"] = "Missing days",
        ["MixedClocks"] = "Mixed time zones",
        ["NoAgents"] = "No agents named",
        [JobWarning] = "From the planning",
        ["NoArrivals"] = "No times of arrival",
        ["NotInbound"] = "Not inbound calls",
        ["OddDay"] = "Unusual days",
        ["PartDay"] = "Incomplete days",
        ["RepeatedCalls"] = "Repeated calls",
        ["RepeatedHour"] = "An hour that came twice",
        ["SharedAgents"] = "Agents shared by queues",
        ["TwelveHourClock"] = "A 12-hour clock",
        ["UtcStamps"] = "Times in UTC",
    };

    /// <summary>Fits after "by".</summary>
    public static string Method(string name) => Methods.TryGetValue(name, out string? words) ? words : name;

    public static string Model(string name) => Models.TryGetValue(name, out string? words) ? words : name;

    public static string Finding(string id) => Findings.TryGetValue(id, out string? words) ? words : id;

    /// <summary>From a row's description of its patience. Fits after "The patience is".</summary>
    public static string Patience(string description)
    {
        if (description.StartsWith(EstimatedPatience, StringComparison.Ordinal))
            return "estimated from your callers";

        // A plain exponential describes itself by its mean alone, such as "90s", which is too terse for a sentence.
        bool isMean = double.TryParse(
            description.TrimEnd('s'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double mean
        );
        if (isMean)
            return $"exponential, with a mean of {Figure.Seconds(mean)}";
        string spaced = Regex.Replace(description, @"(?<=[a-z])(?=[A-Z])", " ");
        return Regex.Replace(spaced, @" -(?=[A-Z])", ", ").ToLowerInvariant();
    }

    /// <summary>What a goal asks of every interval.</summary>
    public static IEnumerable<string> IntervalTargets(StaffingGoal goal, Traffic traffic)
    {
        foreach (Target target in goal.IntervalTargets)
            yield return target.InWords(traffic);
        if (goal.MinimumAgents > 0)
            yield return $"at least {Figure.Many(goal.MinimumAgents, "agent")}";
        if (goal.Costs is { } costs)
        {
            yield return Invariant(
                $"the least cost, at {costs.AgentPerHour} an agent-hour, {costs.PerAbandon} a hang-up "
                    + $"and {costs.WaitPerHour} an hour of waiting"
            );
        }
    }

    /// <summary>"A, B and C", or "A, B and 5 more".</summary>
    public static string Listed(IReadOnlyList<string> names, int most = int.MaxValue)
    {
        if (names.Count < 2)
            return string.Concat(names);
        int shown = Math.Min(most, names.Count - 1);
        string last = shown == names.Count - 1 ? names[^1] : $"{Figure.Count(names.Count - shown)} more";
        return $"{string.Join(", ", names.Take(shown))} and {last}";
    }
}
