using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>What past holidays did to the calls of all queues together, slot by slot.</summary>
internal sealed class HolidayModel
{
    private const double PriorCalls = 20;

    // One holiday says little about the next, which may be of another kind.
    private const double LeastRelativeDeviation = 0.25;

    private readonly double[] shape;

    private HolidayModel(double[] ratios, double[] came, double[] expected)
    {
        Ratio = ratios.Median();
        Count = ratios.Length;
        double spread = Count > 1 ? ratios.StandardDeviation() : 0;
        RelativeDeviation = Ratio > 0 ? Numeric.Clamp(spread / Ratio, LeastRelativeDeviation, 1) : 0;
        shape = Profiles.ShrunkRatios(came, expected.ScaledTo(came.Sum()), PriorCalls);

        // A centre often keeps shorter hours on a holiday.
        for (int slot = 0; slot < shape.Length; slot++)
        {
            if (came[slot] == 0 && Ratio * expected[slot] > PriorCalls / 4)
                shape[slot] = 0;
        }
    }

    /// <summary>A middling holiday's calls, over those of an ordinary day.</summary>
    public double Ratio { get; }

    public int Count { get; }

    public double RelativeDeviation { get; }

    /// <summary>Null if no holiday of the history fell on a busy weekday.</summary>
    public static HolidayModel? Of(Past past, OwnVolume whole)
    {
        CallHistory history = past.History;
        bool IsOpenHoliday(DateTime date) => past.Calendar.IsHoliday(date) && !past.Calendar.IsClosed(date);
        int[] holidays =
        [
            .. past.Span.Where(day => IsOpenHoliday(history.DateOf(day)) && whole.IsBusy(past.WeekdayOf(day))),
        ];
        if (holidays.Length == 0)
            return null;

        double[] came = new double[history.Grid.Slots];
        double[] expected = new double[history.Grid.Slots];
        List<double> ratios = [];
        foreach (int day in holidays)
        {
            double[] ordinary = whole.CallsOn(day);
            ratios.Add(history.Whole[day].Total / ordinary.Sum());
            came.Add(history.Whole[day].Calls, 1);
            expected.Add(ordinary, history.Whole[day].Total > 0 ? 1 : 0);
        }
        return new([.. ratios], came, expected);
    }

    /// <summary>The factors that turn an ordinary day, on which all queues have these calls, into a holiday.</summary>
    public double[] FactorsFor(double[] ordinary)
    {
        double shaped = ordinary.Times(shape).Sum();
        return shape.Times(shaped > 0 ? Ratio * ordinary.Sum() / shaped : 0);
    }
}
