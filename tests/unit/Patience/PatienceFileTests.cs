using static MmnG.PatienceSpec;

namespace MmnG.Tests;

public class PatienceFileTests
{
    private static readonly string VersionOne = File.ReadAllText(TestData.File("patience-v1.json"));

    [Fact]
    public void A_file_of_version_1_opens_whole()
    {
        List<Patience> members = PatienceJson.Read(VersionOne, "The file");
        var estimate = Assert.IsType<PatienceEstimate>(members[0]);
        Assert.Equal(
            ("Sales", 10, 8, 4, 2, 12),
            (
                estimate.Queue,
                estimate.Calls,
                estimate.Delayed,
                estimate.Abandoned,
                estimate.SkippedRows,
                estimate.MedianSeconds
            )
        );
        Expect.Near(0.8 * 250, Assert.IsType<ParametricPatience>(members[1]).MeanSeconds);
        var report = Assert.IsType<ReportPatience>(members[2]);
        Assert.Equal((900, 21, 0.68), (report.MeanSeconds, report.Intervals, report.RSquared));
    }

    [Fact]
    public void Any_law_comes_back_the_same() => Given.AnyPatience.ForAll(200, patience =>
        {
            Patience back = PatienceJson.Read(PatienceJson.Write([patience], indented: true), "The file").Single();
            Assert.Equal((patience.Law.At(37.5), patience.G0), (back.Law.At(37.5), back.G0));
        });

    [Theory]
    [InlineData("\"FormatVersion\": 1", "\"FormatVersion\": 3", "NewerPatienceFile")]
    [InlineData("\"FormatVersion\": 1", "\"FormatVersion\": \"one\"", "InvalidPatienceFile")]
    [InlineData("MmnG.Patience", "Other", "InvalidPatienceFile")]
    [InlineData("[80000000,0,0,1],", "", "InvalidPatienceFile")]
    [InlineData("[80000000,0,0,1]", "[80000000,0,-1,2]", "InvalidPatienceFile")]
    [InlineData("[80000000,", "[40000000,", "InvalidPatienceFile")]
    [InlineData("0.95", "null", "InvalidPatienceFile")]
    [InlineData("[0.25, 0.75]", "[0.25, 0.85]", "InvalidPatienceFile")]
    [InlineData("HyperExponential", "3", "InvalidPatienceFile")]
    public void A_damaged_or_newer_file_is_refused(string original, string damaged, string id) =>
        Expect.Refusal(
            Enum.Parse<Problem>(id),
            () => PatienceJson.Read(VersionOne.Replace(original, damaged), "The file"),
            "The file"
        );

    [Fact]
    public void A_file_cut_short_anywhere_is_refused() =>
        Expect.All(Enumerable.Range(0, VersionOne.TrimEnd().Length), length =>
            Expect.Refusal(Problem.InvalidPatienceFile, () => PatienceJson.Read(VersionOne[..length], "The file"))
        );

    [Fact]
    public void A_law_s_parameters_are_checked()
    {
        static void Refused(string mention, PatienceFamily family, params (string, double[])[] parameters) =>
            Expect.Refusal(Problem.InvalidPatience, () => Given.Law(family, parameters), mention);
        Refused("needs -Shape", PatienceFamily.Weibull, (Mean, [60]));
        Refused("has no -Shape", PatienceFamily.Exponential, (Mean, [60]), (Shape, [2]));
        Refused("not 0", PatienceFamily.Exponential, (Mean, [0]));
        Refused("above -Minimum", PatienceFamily.Uniform, (Minimum, [9]), (Maximum, [9]));
        Refused("never rises", PatienceFamily.Empirical, (Time, [1, 2]), (Survival, [0.2, 0.3]), (TailMean, [9]));
        Refused("needs -TailMean", PatienceFamily.Empirical, (Time, [1]), (Survival, [0.2]));
    }

    [Fact]
    public void A_report_on_a_line_gives_its_slope()
    {
        ReportPatience fit = ReportPatience.Fit([new(100, 5, 10), new(400, 60, 30), new(50, 0, 0)]);
        Expect.Near(0.005, fit.G0);
        Expect.Near(1, fit.RSquared);
    }
}
