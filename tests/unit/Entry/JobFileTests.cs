using System.Globalization;
using System.Text;

namespace MmnG.Tests;

public sealed class JobFileTests : IDisposable
{
    private static readonly DateTime Monday = new(2026, 2, 16);

    private readonly string folder = Directory.CreateTempSubdirectory().FullName;
    private readonly CultureInfo culture = CultureInfo.CurrentCulture;
    private readonly RowShapes shapes = new();
    private readonly List<string> warnings = [];

    public JobFileTests()
    {
        Directory.CreateDirectory(Path.Combine(folder, "plans"));
        CultureInfo.CurrentCulture = new("de-DE");
    }

    public void Dispose()
    {
        CultureInfo.CurrentCulture = culture;
        Directory.Delete(folder, recursive: true);
    }

    [Fact]
    public void The_staffing_has_its_released_columns_in_any_culture()
    {
        string[] lines = Lines(JobCsv.Staffing([Staffed(Monday.AddHours(8.5), 3, "=Köln, \"Süd\"")]));

        Assert.Equal(
            [
                "\uFEFF\"Date\",\"DayOfWeek\",\"TimeOfDay\",\"Queue\",\"IntervalSeconds\",\"Calls\",\"CallsStandardDeviation\","
                    + "\"HandleTimeSeconds\",\"Agents\",\"ScheduledAgents\",\"ServiceLevel\",\"AbandonProbability\"",
                "\"2026-02-16\",\"Monday\",\"08:30:00\",\"'=Köln, \"\"Süd\"\"\",\"1800\",\"1.152\",,,\"3\",,,",
            ],
            lines
        );
    }

    [Fact]
    public void Teams_add_a_last_column()
    {
        PipedRow team = Row(("RowKind", "Team"), ("Start", Monday), ("Team", "@home"), ("Agents", 2.0));

        string[] lines = Lines(JobCsv.Staffing([team]));

        Assert.EndsWith("\"AbandonProbability\",\"Team\"", lines[0]);
        Assert.Equal("\"2026-02-16\",\"Monday\",\"00:00:00\",,,,,,\"2\",,,,\"'@home\"", lines[1]);
    }

    [Fact]
    public void A_review_guards_names_and_not_negative_numbers()
    {
        PipedRow review = Row(("Date", Monday), ("Queue", "-1"), ("VolumeEffect", -0.25), ("AgentsEffect", null));

        Assert.Equal("\"2026-02-16\",\"'-1\",\"-0.25\",", Lines(JobCsv.Review([review]))[1]);
    }

    [Fact]
    public void Each_past_day_has_the_last_plan_made_before_it()
    {
        foreach (int day in new[] { 0, 1, 4, 5, 6 })
            Keep(day);

        Assert.Equal([(1, 0), (2, 1), (3, 1), (4, 1), (5, 4)], InForce(6));
        Assert.Empty(InForce(1));
        Assert.Empty(warnings);
    }

    [Fact]
    public void Only_four_weeks_are_reviewed()
    {
        Keep(0);

        Assert.Equal([(7, 0)], InForce(35));
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("'=1+1")]
    [InlineData("+44 20")]
    [InlineData("'s-Hertogenbosch")]
    [InlineData("Köln, \"Süd\"\nOst")]
    public void A_kept_row_comes_back_as_it_was(string queue)
    {
        Save(0, [Staffed(Monday.AddDays(1), 3, queue)]);

        PipedRow row = Assert.Single(KeptPlans.InForce(folder, Monday.AddDays(2), Warn));

        Assert.Equal((queue, 1.152, "+01:00"), (row.Queue, row.Calls, row.Text("UtcOffset")));
    }

    [Fact]
    public void A_plan_that_a_user_pipes_loses_its_guards_and_no_other_table_does()
    {
        Assert.Equal("+44", Row(("Queue", "'+44"), ("PlanFormat", "1")).Queue);
        Assert.Equal("'+44", Row(("Queue", "'+44")).Queue);
    }

    public static TheoryData<string, string> Changes =>
        new()
        {
            { "\"1800\"", "\"1900\"" },
            { "2026-02-18T08", "2026-02-19T08" },
            { "2026-02-18T08:00:00", "18.02.2026 08:00" },
            { "\"Calls\"", "\"Offered\"" },
            { "PlanFormat", "Format" },
            { ",", ";" },
        };

    [Theory]
    [MemberData(nameof(Changes))]
    public void A_changed_plan_is_named_and_no_older_one_stands_in(string from, string to)
    {
        Keep(0);
        string path = Keep(1);
        File.WriteAllText(path, File.ReadAllText(path).Replace(from, to));

        Assert.Equal([(1, 0)], InForce(4));
        Assert.Contains($"'{path}' is damaged", Assert.Single(warnings));
    }

    [Fact]
    public void A_plan_that_is_cut_off_anywhere_is_named()
    {
        string path = Keep(0);
        string whole = File.ReadAllText(path).TrimEnd();

        // What the last row's checksum lacks, the first row's has.
        int lengths = whole.LastIndexOf(',') - 1;
        for (int length = 0; length < lengths; length++)
        {
            File.WriteAllText(path, whole[..length]);
            Assert.Empty(InForce(3));
        }
        Assert.Equal(lengths, warnings.Count(warning => warning.Contains(path)));
    }

    [Fact]
    public void A_newer_format_asks_for_an_update()
    {
        string path = Keep(0);
        File.WriteAllText(path, "Begin,PlanFormat\nsoon,2\n");

        Assert.Empty(InForce(3));
        Assert.Contains($"'{path}' has format 2", Assert.Single(warnings));
    }

    [Fact]
    public void A_plan_of_format_1_still_opens()
    {
        File.Copy(TestData.File("plan-v1.csv"), Path.Combine(folder, "plans", "2026-02-16.csv"));

        List<PipedRow> rows = KeptPlans.InForce(folder, Monday.AddDays(2), Warn);

        Assert.Equal(["Sales", "+44 Köln"], rows.Select(row => row.Queue));
        Assert.Equal([3, 5], rows.Select(row => row.Number("Agents")));
        Expect.All(rows, row => Assert.Equal(RowKind.Staffing, RowKinds.Of(row)));
        Expect.All(rows, row => Assert.Equal(new(2026, 2, 17, 8, 0, 0), JobCsv.StartOf(row)));
    }

    private static string[] Lines(Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        return Encoding.UTF8.GetString(content.ToArray()).TrimEnd().Split(Environment.NewLine);
    }

    private void Warn(RunWarning warning) => warnings.Add(warning.Message);

    private PipedRow Row(params (string Name, object Value)[] values)
    {
        List<KeyValuePair<string, object>> cells =
        [
            .. values.Select(cell => KeyValuePair.Create(cell.Name, cell.Value)),
        ];
        return new(values, cells, 1, shapes, Warn) { GivenCells = cells };
    }

    private PipedRow Staffed(DateTime start, double agents, string queue = "Sales") =>
        Row(
            ("Start", start),
            ("UtcOffset", "+01:00"),
            ("Queue", queue),
            ("Agents", agents),
            ("Calls", 1.152),
            ("IntervalSeconds", 1800.0)
        );

    // A week's plan, whose agents tell the day on which it was made.
    private string Keep(int day) =>
        Save(
            day,
            [.. Enumerable.Range(day + 1, 7).Select(planned => Staffed(Monday.AddDays(planned).AddHours(8), day))]
        );

    private string Save(int day, List<PipedRow> rows)
    {
        string path = Path.GetFullPath(Path.Combine(folder, KeptPlans.NameOf(Monday.AddDays(day))));
        Files.WriteAtomically(path, KeptPlans.Write(rows), overwrite: true);
        return path;
    }

    private (int Day, int Made)[] InForce(int today) =>
        [
            .. KeptPlans
                .InForce(folder, Monday.AddDays(today), Warn)
                .Select(row => ((JobCsv.StartOf(row) - Monday).Days, (int)row.Number("Agents"))),
        ];
}
