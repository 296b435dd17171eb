namespace MmnG;

/// <summary>The plans that the job has made, one for each day on which it ran.</summary>
internal static class KeptPlans
{
    public const int ReviewedDays = 28;

    private const string Folder = "plans";
    private const string NameFormat = $"'{Folder}/'yyyy-MM-dd'.csv'";

    /// <summary>Where the plan of that day lies within the output folder.</summary>
    public static string NameOf(DateTime made) => made.ToString(NameFormat, CultureInfo.InvariantCulture);

    /// <summary>The day on which the plan of that name was made, or null for any other file.</summary>
    public static DateTime? DayOf(string name) =>
        DateTime.TryParseExact(name, NameFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime day)
            ? day
            : null;

    public static Action<Stream> Write(IReadOnlyList<PipedRow> rows) => PlanFile.Write(rows);

    /// <summary>
    /// For each recent day before today, its rows in the last plan that was made before it. A day whose plan cannot be
    /// read has none, since an older plan is not the one that was worked to.
    /// </summary>
    /// <param name="folder">The job's output folder.</param>
    /// <param name="today">The first day that has not passed.</param>
    /// <param name="warn">Takes a warning for each plan that cannot be read.</param>
    public static List<PipedRow> InForce(string folder, DateTime today, Action<RunWarning> warn)
    {
        DateTime[] plans = DaysMade(folder);
        var pastDays = Enumerable.Range(-ReviewedDays, ReviewedDays).Select(offset => today.Date.AddDays(offset));
        var daysByPlan = pastDays
            .Where(day => plans.Any(made => made < day))
            .GroupBy(day => plans.Where(made => made < day).Max());

        var shapes = new RowShapes();
        List<PipedRow> rows = [];
        foreach (IGrouping<DateTime, DateTime> days in daysByPlan)
        {
            string path = Path.GetFullPath(Path.Combine(folder, NameOf(days.Key)));
            try
            {
                foreach (var cells in PlanFile.Read(path, days.Contains))
                    rows.Add(new(path, cells, rows.Count + 1, shapes, warn) { GivenCells = cells });
            }
            catch (MmnGException error)
            {
                warn(new(NameOf(days.Key), $"{error.Message} Until then, the days that it planned are not reviewed."));
            }
        }
        return rows;
    }

    private static DateTime[] DaysMade(string folder)
    {
        string plans = Path.Combine(folder, Folder);
        try
        {
            string[] paths = Directory.Exists(plans) ? Directory.GetFiles(plans) : [];
            return [.. paths.Select(path => DayOf($"{Folder}/{Path.GetFileName(path)}")).OfType<DateTime>()];
        }
        catch (Exception error) when (Files.IsFailure(error))
        {
            throw Problem.FileAccess.Error($"'{plans}' cannot be read: {error.Message} Check its permissions.", error);
        }
    }
}
