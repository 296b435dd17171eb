using System.Runtime.Versioning;

namespace MmnG.Tests;

public sealed class OutputSetTests : IDisposable
{
    private static readonly string[] Names = ["staffing.xlsx", "plans/2026-02-16.csv", "report.html", "staffing.csv"];
    private static readonly string[] Old = ["report.html: old", "staffing.csv: old", "staffing.xlsx: old"];
    private static readonly string[] New = [.. Names.Order(StringComparer.Ordinal).Select(name => $"{name}: new")];

    // Each output is entered, staged, checked and swapped, and the swaps have a beginning and an end.
    private static readonly int StepCount = 4 * Names.Length + 2;

    private readonly string root = Directory.CreateTempSubdirectory().FullName;
    private readonly string folder;

    public OutputSetTests()
    {
        folder = Directory.CreateDirectory(Path.Combine(root, "out")).FullName;
        foreach (string name in Names.Where(name => !name.Contains('/')))
            File.WriteAllText(Path.Combine(folder, name), "old");
    }

    public void Dispose() => Directory.Delete(root, recursive: true);

    [Fact]
    public void A_commit_leaves_the_new_files_alone()
    {
        int steps = 0;

        Publish(() => steps++);

        Assert.Equal(New, Contents(folder));
        Assert.Equal(StepCount, steps);
    }

    [Fact]
    public void A_failure_at_any_step_leaves_the_old_files_alone()
    {
        for (int step = 0; step < StepCount; step++)
        {
            Expect.Refusal(Problem.FileAccess, () => Publish(FailAt(step)), "no output was replaced", "No space");
            Assert.Equal(Old, Contents(folder));
        }
    }

    [Fact]
    public void A_run_that_is_killed_at_any_step_is_taken_back_by_the_next()
    {
        List<string> remains = [];
        Publish(() => remains.Add(CopyOfFolder()));

        Assert.Contains("staffing.csv: new", Contents(remains[^1]));
        Expect.All(remains, left => Assert.Equal(Old, AfterNextRun(left)));
    }

    [Fact]
    public void A_run_that_is_killed_after_its_swaps_stands()
    {
        using OutputSet outputs = Staged(null);
        outputs.Commit();

        Assert.Equal(New, AfterNextRun(CopyOfFolder()));
    }

    [Fact]
    public void Taking_back_may_be_repeated_after_it_was_killed_itself()
    {
        string left = null;
        Publish(() => left = CopyOfFolder());
        string[] journalFiles = [Path.Combine(left, ".staffing-journal"), Path.Combine(left, ".staffing-swapping")];
        string[] journal = Array.ConvertAll(journalFiles, File.ReadAllText);

        AfterNextRun(left);
        foreach (var (path, text) in journalFiles.Zip(journal))
            File.WriteAllText(path, text);

        Assert.Equal(Old, AfterNextRun(left));
    }

    [Fact]
    public void An_output_that_cannot_be_made_leaves_no_trace()
    {
        using (OutputSet outputs = Staged(null))
        {
            Assert.Throws<InvalidOperationException>(() =>
                outputs.Add("review.csv", _ => throw new InvalidOperationException())
            );
        }

        Assert.Equal(Old, Contents(folder));
    }

    [Fact]
    public void A_file_that_is_open_elsewhere_stops_all()
    {
        using (File.Open(Path.Combine(folder, "staffing.csv"), FileMode.Open, FileAccess.ReadWrite, FileShare.None))
            Expect.Refusal(Problem.FileAccess, () => Publish(null), "staffing.csv", "Close it");

        Assert.Equal(Old, Contents(folder));
    }

    [Fact]
    public void A_second_run_fails_after_its_wait_and_disturbs_nothing()
    {
        using (OutputSet first = Staged(null))
        {
            Expect.Refusal(
                Problem.FileAccess,
                () => OutputSet.Open(folder, new SilentObserver(), TimeSpan.Zero),
                "Another run"
            );
            first.Commit();
        }

        Assert.Equal(New, Contents(folder));
    }

    [Fact]
    public void A_second_run_goes_on_when_the_first_has_ended()
    {
        using OutputSet first = Staged(null);

        OutputSet.Open(folder, new WhileWaiting(first.Dispose)).Dispose();

        Assert.Equal(Old, Contents(folder));
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void Links_and_permissions_are_kept_through_failures_and_success()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        string shared = Directory.CreateDirectory(Path.Combine(root, "shared")).FullName;
        Link("staffing.xlsx", Path.Combine(shared, "staffing.xlsx"));
        Link("report.html", "../shared/report.html");
        string[] files = [.. Directory.GetFiles(shared), Path.Combine(folder, "staffing.csv")];
        Array.ForEach(files, file => File.SetUnixFileMode(file, Private));

        for (int step = 0; step < StepCount; step++)
        {
            Expect.Refusal(Problem.FileAccess, () => Publish(FailAt(step)));
            Assert.Equal(Old, Contents(folder));
        }
        Publish(null);

        Assert.Equal(New, Contents(folder));
        Assert.Equal(["report.html: new", "staffing.xlsx: new"], Contents(shared));
        Expect.All(files, file => Assert.Equal(Private, File.GetUnixFileMode(file)));
    }

    [Theory]
    [InlineData("out/staffing.csv", true)]
    [InlineData("out/review.csv", true)]
    [InlineData("out/plans/2026-02-16.csv", true)]
    [InlineData("out/patience/Sales.json", true)]
    [InlineData("out/.staffing-1234/staffing.csv", true)]
    [InlineData("out/2026-02-16.csv", false)]
    [InlineData("out/plans/calls.csv", false)]
    [InlineData("out/march/staffing.csv", false)]
    [InlineData("outbound/staffing.csv", false)]
    public void Our_files_are_told_from_logs(string path, bool isOurs) =>
        Assert.Equal(isOurs, OutputSet.IsOurs(folder, Path.Combine(root, path)));

    private static Action FailAt(int step) =>
        () =>
        {
            if (step-- == 0)
                throw new IOException("No space left on device.");
        };

    private static string[] AfterNextRun(string left)
    {
        OutputSet.Open(left, new SilentObserver()).Dispose();
        return Contents(left);
    }

    private static string[] FilesIn(string top) =>
        [
            .. Directory
                .GetFiles(top, "*", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(top, path).Replace('\\', '/')),
        ];

    private static string[] Contents(string top) =>
        [
            .. FilesIn(top)
                .Order(StringComparer.Ordinal)
                .Select(name => $"{name}: {File.ReadAllText(Path.Combine(top, name))}"),
        ];

    private OutputSet Staged(Action beforeStep)
    {
        var outputs = OutputSet.Open(folder, new SilentObserver());
        outputs.BeforeStep = beforeStep;
        try
        {
            Array.ForEach(Names, name => outputs.Add(name, Files.WriterOf("new")));
            return outputs;
        }
        catch (MmnGException)
        {
            outputs.Dispose();
            throw;
        }
    }

    private void Publish(Action beforeStep)
    {
        using OutputSet outputs = Staged(beforeStep);
        outputs.Commit();
    }

    // What a kill would leave: every file as it is, and a lock that nobody holds.
    private string CopyOfFolder()
    {
        string copy = Path.Combine(root, Path.GetRandomFileName());
        foreach (string name in FilesIn(folder))
        {
            string path = Path.Combine(copy, name);
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllText(path, name == ".staffing-lock" ? "" : File.ReadAllText(Path.Combine(folder, name)));
        }
        return copy;
    }

    private void Link(string name, string target)
    {
        string link = Path.Combine(folder, name);
        File.Move(link, Path.Combine(folder, target));
        File.CreateSymbolicLink(link, target);
    }

    private sealed class WhileWaiting(Action act) : IRunObserver
    {
        public CancellationToken Cancellation => default;

        public void Warn(string message) { }

        public void Explain(string message) { }

        public void Progress(string activity, double share) => act();
    }
}

public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Windows has no file modes." : null;
}
