namespace MmnG;

/// <summary>
/// Judges each file by itself, in the order of its rows, since only some may have lost their AM and PM.
/// </summary>
internal sealed class TwelveHourClockCheck(CheckContext context) : Check(context)
{
    private readonly Dictionary<int, HoursSeen> bySource = [];
    private int source = -1;
    private HoursSeen? current;

    /// <summary>Takes a call as it was written, before any zone is applied.</summary>
    [MethodImpl(Compilation.Inline)]
    public void Note(in LoggedCall call)
    {
        if (call.Source != source)
            TurnTo(call.Source);
        if (!current!.IsRuledOut)
            current.Add(call);
    }

    public override CallLogFinding? Conclude()
    {
        AffectedCalls[] files = [.. bySource.Values.Where(hours => hours.LacksAmPm).Select(hours => hours.Calls)];
        if (files.Length == 0)
            return null;

        long calls = files.Sum(file => file.Count);
        return new(
            "TwelveHourClock",
            Severity.Error,
            calls,
            files.SelectMany(file => file.Days).Distinct(),
            $"The times of {calls:N0} calls run from 1 to 12 o'clock and start again, without AM or PM, so the "
                + $"afternoon would be staffed at night. An example is {files[0].Example}. Export the times on a "
                + $"24-hour clock, or with AM and PM, which may be in a column of their own."
        );
    }

    private void TurnTo(int next)
    {
        source = next;
        if (!bySource.TryGetValue(source, out current))
            bySource[source] = current = new(Context);
    }

    private sealed class HoursSeen(CheckContext context)
    {
        // Enough that an hour without any call, between two such hours, is no chance.
        private const int BusyHour = 20;

        private readonly int[] counts = new int[13];
        private readonly Steps forwards = new();
        private readonly Steps backwards = new();
        private long lastDay = LoggedCall.None;
        private int lastHour;

        public AffectedCalls Calls { get; } = new(context);

        public bool IsRuledOut { get; private set; }

        public bool LacksAmPm =>
            !IsRuledOut && Calls.Count > 0 && (forwards.FallBack || backwards.FallBack || HasNight);

        // In any order of rows, the closed hours lie between the afternoon's small numbers and the morning's.
        private bool HasNight => counts[12] >= BusyHour && counts[1] >= BusyHour && counts.Skip(1).Contains(0);

        [MethodImpl(Compilation.Hot)]
        public void Add(in LoggedCall call)
        {
            int hour = (int)((call.Arrival - call.Day) / TimeSpan.TicksPerHour);
            IsRuledOut = hour is 0 or > 12 || call.Offset != Stamp.NoOffset;
            if (IsRuledOut)
                return;

            counts[hour]++;
            Calls.AddIfSelected(call);
            if (call.Day == lastDay && hour != lastHour)
            {
                forwards.Add(lastHour, hour);
                backwards.Add(hour, lastHour);
            }
            lastDay = call.Day;
            lastHour = hour;
        }
    }

    /// <summary>The changes of hour from row to row, if the rows are taken to be in time order.</summary>
    private sealed class Steps
    {
        private int onwards;
        private int pastNoon;
        private int outOfOrder;

        // Shuffled rows of a centre that works from 01:00 to 13:00 also step from 12 to 1, but far more often
        // elsewhere.
        public bool FallBack => onwards > 0 && pastNoon > 2 * outOfOrder;

        public void Add(int from, int to)
        {
            if (from >= 11 && to <= 2)
                pastNoon++;
            else if (to < from - 1)
                outOfOrder++;
            else if (to == from + 1)
                onwards++;
        }
    }
}
