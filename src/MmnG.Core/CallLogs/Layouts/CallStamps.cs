using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>A call's arrival and, where the log has no columns for them, the wait and the handle time between its stamps.</summary>
internal sealed class CallStamps
{
    private const long Day = TimeSpan.TicksPerDay;

    // Unix's day zero is the latest, and a zone may shift it by hours either way.
    private static readonly long AfterDayZero = new DateTime(1970, 1, 2).Ticks;

    private readonly CellReader cells;
    private readonly CallColumns columns;
    private readonly ReadContext context;
    private readonly bool givesArrival;
    private readonly bool givesHandleTime;

    public CallStamps(CellReader cells, CallColumns columns, ReadContext context)
    {
        (this.cells, this.columns, this.context) = (cells, columns, context);
        givesArrival = context.Reads.HasFlag(CallFields.Arrival);
        givesHandleTime =
            context.Reads.HasFlag(CallFields.HandleTime) && columns.Handle.Length == 0 && columns.End.Length > 0;
        cells.Stamps.Columns.AddRange(
            new[] { columns.Arrival, columns.Answer, columns.End }.SelectMany(stamp => stamp)
        );
    }

    [MethodImpl(Compilation.Hot)]
    public void Read(Row row, ref LoggedCall call)
    {
        bool hasArrival = cells.Stamps.TryRead(row, columns.Arrival, out Stamp arrival);
        if (hasArrival && givesArrival && arrival.HasDate)
        {
            if (arrival.OrderAssumed)
                cells.Ask(cells.Stamps);
            (call.Arrival, call.Offset) = (
                arrival.Ticks,
                columns.Offset < 0 || arrival.HasOffset ? arrival.Offset : ReadOffset(row)
            );
        }
        else if ((context.Needs & CallFields.Arrival) != 0 || (!hasArrival && columns.Wait < 0))
        {
            cells.Fail(
                columns.Arrival[^1],
                row[columns.Arrival[^1]],
                "where the date and time of arrival are needed. Correct it, or name a date and a time with -ArrivalColumn."
            );
        }

        if (columns.End.Length > 0 && cells.Fault is null)
            ReadDurations(row, arrival, ref call);
    }

    /// <summary>A stamp that follows the arrival. For one that never came, databases write their day zero, or a clock of 00:00:00.</summary>
    public bool TryReadEvent(Row row, int[] stampColumns, out Stamp stamp)
    {
        if (!cells.Stamps.TryRead(row, stampColumns, out stamp))
            return false;
        if (
            stamp.HasDate
            && stamp.Ticks < AfterDayZero
            && (stamp.TimeOfDay == 0 || stamp.Ticks > AfterDayZero - 3 * Day)
        )
            return false;
        return stamp.TimeOfDay != 0 || (stamp.HasDate && stampColumns.Length == 1) || MayBeAtMidnight(row);
    }

    private bool MayBeAtMidnight(Row row)
    {
        if (!cells.Stamps.TryRead(row, columns.Arrival, out Stamp arrival))
            return false;
        bool endsNextDay =
            cells.Stamps.TryRead(row, columns.End, out Stamp end) && end.TimeOfDay > 0
                ? end.TimeOfDay < arrival.TimeOfDay
                : arrival.TimeOfDay >= Day - 2 * TimeSpan.TicksPerHour;
        return arrival.TimeOfDay == 0 || endsNextDay;
    }

    private short ReadOffset(Row row)
    {
        Cell text = row[columns.Offset];
        if (text.IsNone())
            return Stamp.NoOffset;
        if (!StampText.TryOffset(text, 0, out short offset))
            cells.Fail(columns.Offset, text, "which is not an offset such as +01:00. Correct it.");
        return offset;
    }

    private void ReadDurations(Row row, in Stamp arrival, ref LoggedCall call)
    {
        bool served = call.Outcome == Outcome.Served;
        int[] exitColumns = served ? columns.Answer : columns.End;
        if ((columns.Wait >= 0 && !served) || !TryReadEvent(row, exitColumns, out Stamp exit))
        {
            if (columns.Wait < 0 && (call.Outcome != Outcome.Abandoned || context.Needs.HasFlag(CallFields.HangUpWait)))
                cells.Fail(
                    exitColumns[^1],
                    row[exitColumns[^1]],
                    "so the call has no wait. A patience needs the stamp that ends each wait: export it."
                );
            return;
        }
        if (columns.Wait < 0)
            call.Wait = Elapsed(arrival, ref exit, row, exitColumns[^1]);
        if (!served || !givesHandleTime)
            return;

        // After a transfer the caller talks on, but this agent is free.
        if (TryReadEvent(row, columns.Transfer, out Stamp end))
            call.HandleTime = Elapsed(exit, ref end, row, columns.Transfer[^1]);
        else if (TryReadEvent(row, columns.End, out end))
            call.HandleTime = Elapsed(exit, ref end, row, columns.End[^1]);
    }

    // A later stamp that is a clock alone takes the earlier one's date, or the next past midnight.
    private long Elapsed(in Stamp from, ref Stamp to, Row row, int column)
    {
        if (from.HasDate && to.HasDate && from.Day != to.Day && (from.OrderAssumed || to.OrderAssumed))
            return cells.Ask(cells.Stamps);
        if (!to.HasDate || !from.HasDate)
        {
            to.Ticks = from.Day + to.TimeOfDay + (to.TimeOfDay < from.TimeOfDay - Day / 2 ? Day : 0);
            (to.HasDate, to.OrderAssumed) = (from.HasDate, from.OrderAssumed);
        }

        long ticks;
        if (context.Zone is { } zone && from.HasDate && (!from.HasOffset || to.HasOffset))
        {
            long start = zone.Instant(from.Ticks, from.Offset, notBefore: 0);
            ticks = zone.Instant(to.Ticks, to.Offset, notBefore: start) - start;
        }
        else
        {
            ticks =
                from.HasOffset && to.HasOffset
                    ? Stamp.Instant(to.Ticks, to.Offset) - Stamp.Instant(from.Ticks, from.Offset)
                    : to.Ticks - from.Ticks;
        }
        return ticks is >= 0 and <= Limits.CallDays * Day
            ? ticks
            : cells.Fail(
                column,
                row[column],
                ticks < 0
                    ? "which is before the stamp that it should follow: a negative duration. Correct it; if the clocks changed then, give -TimeZone."
                    : $"which is over {Limits.CallDays} days after the stamp before it. Correct it."
            );
    }
}
