using System.Globalization;

namespace MmnG.Tests;

/// <summary>Nine months of the Technion's bank, collected by Ilan Guedj and Avishai Mandelbaum.</summary>
public class BankForecastTests : Logs
{
    [BankFact]
    public void The_back_test_reaches_the_figures_of_a_second_implementation()
    {
        var holidays = Lines("bank-holidays.txt").Select(Date);
        var test = new ForecastBackTest(
            [.. Lines("bank-half-hours.csv").Skip(1).Select(RowOf)],
            new(holidays, [], []),
            Heard
        );

        var scores = test.Accuracies().ToDictionary(score => score.Model);

        Assert.Equal(32, scores["MmnG"].Weeks);
        Assert.InRange(scores["MmnG"].IntervalError.Value, 0.2, 0.22);
        Assert.InRange(scores["MmnG"].DayError.Value, 0.1, 0.118);
        Assert.InRange(scores["MmnG"].HandleTimeError.Value, 0.19, 0.206);
        Assert.InRange(scores["MmnG"].Coverage80.Value, 0.78, 0.85);
        Assert.InRange(scores["MmnG"].Coverage95.Value, 0.92, 0.97);
        Assert.Equal(0.1214, scores["MmnG"].NoiseFloor.Value, 0.001);
        Assert.Equal(0.2431, scores["TypicalWeek"].IntervalError.Value, 0.0001);
        Assert.Equal(0.2242, scores["TypicalWeek"].HandleTimeError.Value, 0.0001);
        Assert.Equal(0.1896, scores["LastWeek"].DayError.Value, 0.0001);
    }

    private static IEnumerable<string> Lines(string name) =>
        File.ReadLines(Path.Combine(TestData.BankFolder, "..", name));

    private static DateTime Date(string text) => DateTime.Parse(text, CultureInfo.InvariantCulture);

    private static PastInterval RowOf(string line)
    {
        string[] cells = line.Split(',');
        double calls = double.Parse(cells[1], CultureInfo.InvariantCulture);
        double? handleTime = cells[2] == "" ? null : double.Parse(cells[2], CultureInfo.InvariantCulture);
        return new(null, TimeSlot.At(Date(cells[0]), 0), calls, handleTime);
    }
}
