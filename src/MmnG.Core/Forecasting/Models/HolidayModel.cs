using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>What past holidays did to the calls of all queues together, slot by slot.</summary>
internal sealed class HolidayModel
{
    private const double PriorCalls = 20;

    // Where this many calls are due, it is no chance if none come.
    private const double SurprisingCalls = 5;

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
            if (came[slot] == 0 && Ratio * expected[slot] > SurprisingCalls)
                shape[slot] = 0;
        }
    }

    /// <summary>A middling holiday's calls, over those of an ordinary day.</summary>
    public double Ratio { get; }

    public int Count { get; }

    public double RelativeDeviation { get; }

    /// <summary>Whether the only past holiday had silent hours, which were taken to be open.</summary>
    public bool HasFilledSilence { get; private init; }

    /// <summary>Null if no holiday of the history fell on a busy weekday.</summary>
    public static HolidayModel? Of(Past past, OwnVolume whole)
    {
        CallHistory history = past.History;
        bool IsOpenHoliday(DateTime date) => past.Calendar.IsHoliday(date) && !past.Calendar.IsClosed(date);

        // A day without rows may just have been left out of the history, and so tells nothing.
        IEnumerable<int> busyDays = past.Span.Where(day => history.HasRowsOn(day) && whole.IsBusy(past.WeekdayOf(day)));
        int[] holidays = [.. busyDays.Where(day => IsOpenHoliday(history.DateOf(day)))];
        if (holidays.Length == 0)
            return null;

        double[] came = new double[history.Grid.Slots];
        double[] expected = new double[history.Grid.Slots];
        List<double> ratios = [];
        bool hasOneWithCalls = holidays.Count(day => history.Whole[day].Total > 0) == 1;
        bool hasFilled = false;
        foreach (int day in holidays)
        {
            double[] ordinary = whole.CallsOn(day);
            double[] seen = history.Whole[day].Calls;
            double[] calls = hasOneWithCalls ? WithoutSilence(seen, ordinary) : seen;
            hasFilled |= !calls.SequenceEqual(seen);
            ratios.Add(calls.Sum() / ordinary.Sum());
            came.Add(calls, 1);
            expected.Add(ordinary, history.Whole[day].Total > 0 ? 1 : 0);
        }
        return new([.. ratios], came, expected) { HasFilledSilence = hasFilled };
    }

    /// <summary>The factors that turn an ordinary day, on which all queues have these calls, into a holiday.</summary>
    public double[] FactorsFor(double[] ordinary)
    {
        double shaped = ordinary.Times(shape).Sum();
        return shape.Times(shaped > 0 ? Ratio * ordinary.Sum() / shaped : 0);
    }

    // One day's silence may be an outage or that holiday's own hours. It is too little to leave the phones unstaffed.
    private static double[] WithoutSilence(double[] calls, double[] ordinary)
    {
        double usualWhileOpen = ordinary.Where((_, slot) => calls[slot] > 0).Sum();
        if (usualWhileOpen == 0)
            return calls;
        double[] likely = ordinary.Times(calls.Sum() / usualWhileOpen);
        return [.. calls.Select((count, slot) => count == 0 && likely[slot] > SurprisingCalls ? likely[slot] : count)];
    }
}
