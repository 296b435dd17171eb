namespace MmnG;

/// <summary>
/// The one writer and the one reader of the column Targets, which stored rows depend on: settings apart by "; ", each a
/// parameter's name, a space and an invariant number with its unit, as in "ServiceLevel 80%; Shrinkage 30%". They have
/// no dashes, which a spreadsheet would take for a formula.
/// </summary>
internal static class TargetsFormat
{
    private const string MinimumAgents = "MinimumAgents";
    private const string AgentCost = "AgentCostPerHour";
    private const string AbandonCost = "AbandonCost";
    private const string WaitCost = "WaitCostPerHour";
    private const string Shrinkage = "Shrinkage";

    // Rows mostly repeat one text.
    private static Tuple<string, double?>? lastShrinkage;

    public static string Write(StaffingGoal goal)
    {
        List<string> settings = [.. goal.Targets.Select(SettingOf)];
        void Add(string name, double? value, string unit = "")
        {
            if (value > 0)
                settings.Add(Setting(name, value.Value, unit));
        }

        if (goal.Period is { } period)
        {
            settings.Add($"{PeriodTarget.Parameter} {period.Over}");
            settings.Add(Setting(PeriodTarget.FloorParameter, 100 * period.Floor, "%"));
            Add(Assurance.Parameter, 100 * period.Assurance?.Share, "%");
        }
        Add(MinimumAgents, goal.MinimumAgents);
        Add(AgentCost, goal.Costs?.AgentPerHour);
        Add(AbandonCost, goal.Costs?.PerAbandon);
        Add(WaitCost, goal.Costs?.WaitPerHour);
        Add(Shrinkage, 100 * goal.Shrinkage, "%");
        return string.Join("; ", settings);
    }

    public static StaffingGoal Read(string description, bool fractional)
    {
        Dictionary<string, double> settings = ReadSettings(description, out ServicePeriod over)
            ?? throw Unreadable(description);
        double? Given(string name) => settings.TryGetValue(name, out double value) ? value : null;

        List<Target> targets = TargetKind.CreateAll(Given);
        double agentCost = Given(AgentCost) ?? 0;
        Costs? costs = agentCost > 0 ? new(agentCost, Given(AbandonCost) ?? 0, Given(WaitCost) ?? 0) : null;
        var period = PeriodTarget.Of(
            over,
            Given(ServiceLevelTarget.Parameter),
            Given(PeriodTarget.FloorParameter),
            Given(Assurance.Parameter)
        );
        bool hasFractions = fractional && period is null;
        return new(targets, Given(MinimumAgents) ?? 0, costs, Given(Shrinkage) ?? 0, hasFractions, period);
    }

    /// <summary>Null for text of another form, such as a user's own.</summary>
    public static double? ShrinkageOf(string description)
    {
        if (lastShrinkage is { } last && last.Item1 == description)
            return last.Item2;
        Dictionary<string, double>? settings = ReadSettings(description, out _);
        double? shrinkage =
            settings is null ? null
            : settings.TryGetValue(Shrinkage, out double share) ? share
            : 0;
        lastShrinkage = new(description, shrinkage);
        return shrinkage;
    }

    public static MmnGException Unreadable(string description) =>
        Problem.InvalidValue.Error(
            $"The Targets {Wording.Quote(description)} are not as a staffing cmdlet wrote them. "
                + $"Restore that column, or leave it out."
        );

    public static string SettingOf(Target target) =>
        target is TimeTarget ? Setting(target.Name, target.Limit, "s") : Setting(target.Name, 100 * target.Limit, "%");

    private static string Setting(string name, double value, string unit) =>
        Invariant($"{name} {value:0.##########}{unit}");

    private static Dictionary<string, double>? ReadSettings(string description, out ServicePeriod over)
    {
        over = ServicePeriod.Interval;
        Dictionary<string, double> settings = [];
        foreach (string setting in description.Split(';'))
        {
            string[] words = setting.Trim().Split(' ');
            if (words is [PeriodTarget.Parameter, nameof(ServicePeriod.Day) or nameof(ServicePeriod.Week)])
            {
                over = words[1] == nameof(ServicePeriod.Day) ? ServicePeriod.Day : ServicePeriod.Week;
                continue;
            }

            if (words is not [var name, var text] || ReadValue(text) is not { } value)
                return null;
            settings[name] = value;
        }
        return settings;
    }

    private static double? ReadValue(string text)
    {
        string digits = text.TrimEnd('%', 's');
        if (!double.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double value))
            return null;
        return text[^1] == '%' ? value / 100 : value;
    }
}
