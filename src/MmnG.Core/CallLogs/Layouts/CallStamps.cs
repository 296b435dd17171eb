namespace MmnG;

/// <summary>A call's arrival and, where no column has them, the wait and the handle time between its stamps.</summary>
internal sealed class CallStamps
{
    private const long Day = TimeSpan.TicksPerDay;

    // Unix's day zero is the latest, and a zone may shift it by hours either way.
    private static readonly long AfterDayZero = new DateTime(1970, 1, 2).Ticks;

    private readonly CellReader cells;
    private readonly CallColumns columns;
    private readonly ReadContext context;
    private readonly OptionalDateOrder optionalOrder;
    private readonly bool showsArrival;
    private readonly bool needsArrival;
    private readonly bool givesHandleTime;

    // Of the current row, as written, for the durations that follow it.
    private Stamp arrival;

    private Stamp answer;
    private bool knowsAnswer;

    public CallStamps(CellReader cells, CallColumns columns, ReadContext context)
    {
        this.cells = cells;
        this.columns = columns;
        this.context = context;
        optionalOrder = new(cells.Stamps.Dates);
        showsArrival = context.Reads.HasFlag(CallFields.Arrival);
        needsArrival = context.Needs.HasFlag(CallFields.Arrival);
        givesHandleTime =
            context.Reads.HasFlag(CallFields.HandleTime) && columns.Handle.Parts.Length == 0 && columns.End.Length > 0;
        cells.Stamps.Dates.Columns.AddRange([.. columns.Arrival, .. columns.Answer, .. columns.End]);
    }

    [MethodImpl(Compilation.Hot)]
    public void ReadArrival(Row row, ref LoggedCall call)
    {
        bool hasArrival = cells.Stamps.TryRead(row, columns.Arrival, out arrival);
        if (hasArrival && arrival.HasDate)
        {
            if (arrival.OrderAssumed && !MayAssumeOrder())
                return;
            call.Arrival = columns.Meridiem < 0 ? arrival.Ticks : arrival.Ticks + MeridiemShift(row);
            call.Offset = columns.Offset < 0 || arrival.HasOffset ? arrival.Offset : ReadOffset(row);
        }
        else if (needsArrival || (!hasArrival && columns.Wait < 0))
        {
            FailForWantOfArrival(row);
        }
    }

    /// <summary>For a table without an outcome, where it must be asked of each row before its durations.</summary>
    [MethodImpl(Compilation.Inline)]
    public bool HasAnswer(Row row)
    {
        bool hasAnswer = TryReadEvent(row, columns.Answer, out answer);

        // Until the order of day and month is known, the row's arrival may yet show it.
        knowsAnswer = hasAnswer && !answer.OrderAssumed;
        return hasAnswer;
    }

    /// <summary>After <see cref="ReadArrival"/>, if the wait comes from stamps.</summary>
    [MethodImpl(Compilation.Hot)]
    public void ReadDurations(Row row, ref LoggedCall call)
    {
        bool isServed = call.Outcome == Outcome.Served;
        bool givesWait = columns.Wait < 0;
        if (!isServed && !givesWait)
            return;

        int[] exitColumns = isServed ? columns.Answer : columns.End;
        Stamp exit = answer;
        bool isKnown = isServed && knowsAnswer;
        if (!isKnown && !TryReadEvent(row, exitColumns, out exit))
        {
            if (givesWait)
                FailForWantOfExit(row, exitColumns[^1], call.Outcome);
            return;
        }

        if (givesWait)
            call.Wait = Elapsed(arrival, ref exit, row, exitColumns[^1]);
        if (isServed && givesHandleTime)
            call.HandleTime = TalkTime(row, exit);
    }

    /// <summary>
    /// A stamp that follows the arrival. For one that never came, databases write their day zero, or a clock of
    /// 00:00:00.
    /// </summary>
    [MethodImpl(Compilation.Hot)]
    private bool TryReadEvent(Row row, int[] stampColumns, out Stamp stamp)
    {
        if (!cells.Stamps.TryRead(row, stampColumns, out stamp) || IsDayZero(stamp))
            return false;

        bool hasOwnDate = stamp.HasDate && stampColumns.Length == 1;
        return stamp.TimeOfDay != 0 || hasOwnDate || MayBeAtMidnight(row);
    }

    [MethodImpl(Compilation.Inline)]
    private static bool IsDayZero(in Stamp stamp)
    {
        if (!stamp.HasDate || stamp.Ticks >= AfterDayZero)
            return false;
        bool isNearUnixEpoch = stamp.Ticks > AfterDayZero - 3 * Day;
        return stamp.TimeOfDay == 0 || isNearUnixEpoch;
    }

    // A later stamp that is a clock alone takes the earlier one's date, or the next past midnight.
    [MethodImpl(Compilation.Inline)]
    private static void TakeDate(in Stamp from, ref Stamp to)
    {
        bool passesMidnight = to.TimeOfDay < from.TimeOfDay - Day / 2;
        to.Ticks = from.Day + to.TimeOfDay + (passesMidnight ? Day : 0);
        to.HasDate = from.HasDate;
        to.OrderAssumed = from.OrderAssumed;
    }

    // A guessed date still tells calls apart, but is never shown.
    private bool MayAssumeOrder()
    {
        if (showsArrival && !columns.ArrivalIsOptional)
            cells.WaitFor(cells.Stamps.Dates);
        else if (!optionalOrder.IsSettled)
            cells.WaitFor(optionalOrder);
        else if (!showsArrival)
            context.DatesAreGuessed = true;
        return !showsArrival;
    }

    private long MeridiemShift(Row row)
    {
        Cell half = row[columns.Meridiem];
        long hour = arrival.TimeOfDay / TimeSpan.TicksPerHour;
        char letter = half.Length == 0 ? ' ' : char.ToUpperInvariant(half[0]);
        if (letter == 'P')
            return hour is >= 1 and < 12 ? Day / 2 : 0;
        if (letter == 'A')
            return hour == 12 ? -Day / 2 : 0;

        if (showsArrival && hour is >= 1 and <= 12)
            cells.Fail(columns.Meridiem, half, "where AM or PM is needed. Correct it.");
        return 0;
    }

    // 00:00:00 is a true time only for a call that was in progress at midnight. Every sink must judge that alike, so
    // the stamps are looked at whether or not it reads them.
    private bool MayBeAtMidnight(Row row)
    {
        RowFault? earlier = cells.Fault;
        bool hasStart = cells.Stamps.TryRead(row, columns.Arrival, out Stamp start) && start.HasClock;
        bool hasEnd = cells.Stamps.TryRead(row, columns.AnyEnd, out Stamp end) && end.TimeOfDay > 0;
        cells.Forgive(earlier);

        if (!hasStart)
            return false;
        if (start.TimeOfDay == 0)
            return true;
        return hasEnd ? end.TimeOfDay < start.TimeOfDay : start.TimeOfDay >= Day - 2 * TimeSpan.TicksPerHour;
    }

    private void FailForWantOfArrival(Row row)
    {
        const string Complaint =
            "where the date and time of arrival are needed. Correct it, or name a date and a time with -ArrivalColumn.";
        int column = columns.Arrival[^1];
        cells.Fail(column, row[column], Complaint);
    }

    private short ReadOffset(Row row)
    {
        Cell text = row[columns.Offset];
        if (text.IsNone())
            return Stamp.NoOffset;
        if (UtcOffsetText.TryRead(text, 0, out short offset))
            return offset;

        if (showsArrival)
            cells.Fail(columns.Offset, text, "which is not an offset such as +01:00. Correct it.");
        return Stamp.NoOffset;
    }

    // A hang-up without a wait can still be counted.
    private void FailForWantOfExit(Row row, int column, Outcome outcome)
    {
        const string Complaint =
            "so the call's wait is unknown. To estimate a patience, export the time at which each call "
            + "was answered or hung up.";
        if (outcome != Outcome.Abandoned || context.Needs.HasFlag(CallFields.HangUpWait))
            cells.Fail(column, row[column], Complaint);
    }

    // After a transfer the caller talks on, but this agent is free.
    [MethodImpl(Compilation.Inline)]
    private long TalkTime(Row row, in Stamp answered)
    {
        if (columns.Transfer.Length > 0 && TryReadEvent(row, columns.Transfer, out Stamp end))
            return Elapsed(answered, ref end, row, columns.Transfer[^1]);
        if (TryReadEvent(row, columns.End, out end))
            return Elapsed(answered, ref end, row, columns.End[^1]);
        return LoggedCall.None;
    }

    [MethodImpl(Compilation.Hot)]
    private long Elapsed(in Stamp from, ref Stamp to, Row row, int column)
    {
        if (!to.HasDate || !from.HasDate)
            TakeDate(from, ref to);
        else if ((from.OrderAssumed || to.OrderAssumed) && from.Day != to.Day)
            return cells.WaitFor(cells.Stamps.Dates);

        long ticks = TicksBetween(from, to);

        // A clock of twelve hours falls back from 12:59 to 1:00.
        if (columns.Meridiem >= 0 && ticks is < -Day / 4 and > -Day / 2)
            ticks += Day / 2;
        return ticks is >= 0 and <= Limits.CallDays * Day ? ticks : FailAsImpossible(row, column, ticks);
    }

    private long FailAsImpossible(Row row, int column, long ticks)
    {
        string complaint =
            ticks < 0
                ? "which is before the stamp that it should follow: a negative duration. "
                    + "Correct it; if the clocks changed then, give -TimeZone."
                : $"which is over {Limits.CallDays} days after the stamp before it. Correct it.";
        return cells.Fail(column, row[column], complaint);
    }

    // An offset on the first stamp alone is that of both, so the wall clock's difference is right.
    [MethodImpl(Compilation.Inline)]
    private long TicksBetween(in Stamp from, in Stamp to)
    {
        if (context.Zone is { } zone && from.HasDate && (!from.HasOffset || to.HasOffset))
        {
            long start = zone.Instant(from.Ticks, from.Offset, notBefore: 0);
            return zone.Instant(to.Ticks, to.Offset, notBefore: start) - start;
        }
        if (from.HasOffset && to.HasOffset)
            return Stamp.Instant(to.Ticks, to.Offset) - Stamp.Instant(from.Ticks, from.Offset);
        return to.Ticks - from.Ticks;
    }
}
