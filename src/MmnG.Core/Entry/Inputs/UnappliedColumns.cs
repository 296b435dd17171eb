namespace MmnG;

/// <summary>
/// Warns once of columns that look like a target or a shrinkage, which only the command line can give.
/// </summary>
/// <param name="givenOf">The value of a parameter, by name.</param>
/// <param name="hasShrinkage">Whether the cmdlet has -Shrinkage.</param>
/// <param name="warn">Takes the warning.</param>
internal sealed class UnappliedColumns(Func<string, double?> givenOf, bool hasShrinkage, Action<RunWarning> warn)
{
    private const string Shrinkage = nameof(StaffingGoal.Shrinkage);
    private const string ServiceLevel = ServiceLevelTarget.Parameter;
    private const double Tolerance = 1e-9;

    private static readonly string[] Limits = [.. TargetKind.All.Select(kind => kind.Name)];

    private RowShape? lastShape;
    private (string Column, string Parameter)[] suspects = [];
    private bool hasWarned;

    public void See(PipedRow row)
    {
        if (row.Shape != lastShape)
        {
            lastShape = row.Shape;
            suspects = [.. SuspectsOf(row)];
        }
        if (hasWarned || suspects.Length == 0)
            return;

        string[] columns = [.. suspects.Where(suspect => IsUnapplied(row, suspect)).Select(suspect => suspect.Column)];
        if (columns.Length == 0)
            return;
        hasWarned = true;
        string parameters = hasShrinkage ? $"-{ServiceLevel} and -{Shrinkage}" : $"-{ServiceLevel}";
        string message =
            $"These columns are not applied: {Wording.List(columns)}. Such values never come from a row, "
            + $"but from parameters such as {parameters}. Where rows differ, pipe in each group by itself.";
        warn(new("Unapplied", message));
    }

    private static bool IsOurs(PipedRow row, string column) =>
        column switch
        {
            ServiceLevel => row.Has(nameof(Performance.AbandonProbability)) || row.Has(nameof(Performance.OfferedLoad)),
            nameof(Staffing.Targets) => row.Shape.IsOurs || row.Has(nameof(Staffing.ScheduledAgents)),
            _ => column == nameof(Staffing.BindingTarget),
        };

    private static string? ParameterOf(string column)
    {
        string key = PipedRow.KeyOf(column);
        if (Array.Find(Limits, limit => CellText.Is(key, limit)) is { } named)
            return named;
        if (key == "maxasa")
            return MaxAverageSpeedOfAnswerTarget.Parameter;

        string[] words = NameWords.Of(column);
        if (words.Contains("shrinkage"))
            return Shrinkage;
        bool isTarget = words.Any(word => word is "target" or "targets" or "goal");
        return isTarget ? ServiceLevel : null;
    }

    private IEnumerable<(string Column, string Parameter)> SuspectsOf(PipedRow row)
    {
        foreach (string column in row.Shape.Names)
        {
            if (ParameterOf(column) is not { } parameter || IsOurs(row, column))
                continue;
            if (hasShrinkage || parameter != Shrinkage)
                yield return (column, parameter);
        }
    }

    // A column that says what the command line says is as good as applied.
    private bool IsUnapplied(PipedRow row, (string Column, string Parameter) suspect)
    {
        if (row.Text(suspect.Column) is not { } text)
            return false;
        if (suspect.Column == Shrinkage && RowShrinkage.IsOurs(row))
            return false;
        if (givenOf(suspect.Parameter) is not { } given)
            return true;

        WrittenNumber number = NumberText.Read(text.TrimEnd('%').Trim());
        double stated = number.IsNumber ? number.Value : DurationText.Seconds(text, '.');
        bool agrees = Math.Abs(stated - given) < Tolerance || Math.Abs(stated / 100 - given) < Tolerance;
        return !agrees;
    }
}
