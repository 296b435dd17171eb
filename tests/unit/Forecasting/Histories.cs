using System.Globalization;
using MathNet.Numerics.Distributions;

namespace MmnG.Tests;

/// <summary>Generated histories, whose true rates are known.</summary>
public abstract class Histories : Logs
{
    private protected static readonly DateTime Monday = new(2026, 1, 5);

    private static readonly double[] WeekdayFactors = [1.2, 1, 1, 0.95, 0.9, 0.4, 0];

    /// <summary>Two peaks between 08:00 and 20:00, a quiet Saturday and a closed Sunday.</summary>
    private protected static double Rate(DateTime start)
    {
        double hour = start.TimeOfDay.TotalHours;
        double shape = 0.3 + Math.Exp(-Math.Pow((hour - 10.5) / 2, 2)) + 0.7 * Math.Exp(-Math.Pow((hour - 15) / 2, 2));
        return hour is >= 8 and < 20 ? 200 * shape * WeekdayFactors[((int)start.DayOfWeek + 6) % 7] : 0;
    }

    private protected static double HandleTime(DateTime start) => start.Hour < 14 ? 200 : 260;

    private protected static List<PastInterval> History(
        int days,
        Func<DateTime, double> rate = null,
        string queue = null,
        int seed = 1
    )
    {
        var random = new Random(seed);
        PastInterval RowAt(DateTime start)
        {
            double mean = (rate ?? Rate)(start);
            int calls = mean > 0 ? Poisson.Sample(random, mean) : 0;
            return new(
                queue,
                TimeSlot.At(start, TimeSpan.TicksPerHour / 2),
                calls,
                calls > 0 ? HandleTime(start) : null
            );
        }
        return [.. Enumerable.Range(0, 48 * days).Select(i => RowAt(Monday.AddMinutes(30 * i)))];
    }

    /// <summary>The summed distance from the true rates, as a share of them.</summary>
    private protected static double Error(IEnumerable<ForecastInterval> rows, Func<DateTime, double> rate) =>
        rows.Sum(row => Math.Abs(row.Calls - rate(row.Start))) / rows.Sum(row => rate(row.Start));

    private protected static double Total(IEnumerable<ForecastInterval> rows, DateTime day) =>
        rows.Where(row => row.Start.Date == day).Sum(row => row.Calls);

    private protected static double TrueTotal(DateTime day) =>
        Enumerable.Range(0, 48).Sum(i => Rate(day.AddMinutes(30 * i)));

    private protected List<ForecastInterval> Forecast(IEnumerable<PastInterval> rows, ForecastOptions options = null) =>
        Forecaster.Run([.. rows], options ?? new(), Heard);

    private protected static IEnumerable<PastInterval> Stored(string name) =>
        File.ReadLines(TestData.File($"cases/forecasts/{name}.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(cells => new PastInterval(
                cells[1],
                TimeSlot.At(DateTime.Parse(cells[0], CultureInfo.InvariantCulture), 0),
                double.Parse(cells[2], CultureInfo.InvariantCulture),
                300
            ));
}
