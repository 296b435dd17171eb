namespace MmnG.Tests;

public sealed class RunStaffingJobTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void A_program_runs_the_job_on_a_folder()
    {
        var log = new CallLog(Path.Combine(AppContext.BaseDirectory, "data/cases/logs/nightly-rare"));
        var targets = new StaffingTargets { ServiceLevel = 0.8 };
        var settings = new StaffingJobSettings
        {
            Today = new(2026, 3, 9),
            Forecast = new() { Days = 2 },
        };

        StaffingJobSummary summary = CallCentre.RunStaffingJob(log, folder, targets, settings).Value;

        Assert.Equal((new DateTime(2026, 3, 10), new DateTime(2026, 3, 11)), (summary.From, summary.To));
        // Each day of the case has a call a minute for an hour.
        Assert.InRange(summary.Calls, 115, 125);
        Assert.Equal(4, summary.Files.Count(File.Exists));
    }
}
