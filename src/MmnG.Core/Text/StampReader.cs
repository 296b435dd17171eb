namespace MmnG;

/// <summary>
/// Reads a table's stamps just as <see cref="StampText"/> does. Nearly every stamp has the date of the one before, so
/// that date is remembered.
/// </summary>
internal sealed class StampReader
{
    private DateOrder knownOrder;
    private KnownDate? alone;
    private KnownDate? beforeClock;

    [MethodImpl(Compilation.Inline)]
    public bool TryRead(Cell text, DateOrder order, out Stamp stamp)
    {
        if (alone is not null && order == knownOrder && text.IsExactly(alone.Text))
        {
            stamp = alone.Date;
            return true;
        }

        stamp = new() { Offset = Stamp.NoOffset };
        return ClockText.TryReadPlain(text, ref stamp) || TryReadWithDate(text, order, ref stamp);
    }

    [MethodImpl(Compilation.Hot)]
    private bool TryReadWithDate(Cell text, DateOrder order, ref Stamp stamp)
    {
        if (StampText.TryReadPlainIso(text, ref stamp))
            return true;
        if (beforeClock is not null && order == knownOrder && TryReadAfter(beforeClock, text, ref stamp))
            return true;
        if (!StampText.TryRead(text, order, out stamp))
            return false;

        if (stamp.HasDate)
            Remember(text, order, stamp);
        return true;
    }

    [MethodImpl(Compilation.Inline)]
    private static bool TryReadAfter(KnownDate known, Cell text, ref Stamp stamp)
    {
        if (text.Length > CellText.LongestValue || !text.BeginsExactly(known.Text))
            return false;

        stamp = known.Date;
        if (!ClockText.TryRead(text, known.Text.Length, ref stamp))
            return false;

        stamp.Ticks += known.Date.Ticks;
        return true;
    }

    private void Remember(Cell text, DateOrder order, Stamp stamp)
    {
        if (order != knownOrder)
        {
            knownOrder = order;
            alone = null;
            beforeClock = null;
        }

        if (!stamp.HasClock)
        {
            alone = new(text.ToString(), stamp);
        }
        else if (StampText.ClockAt(text) is > 0 and int clockAt)
        {
            Stamp date = stamp with { Ticks = stamp.Day, Offset = Stamp.NoOffset };
            beforeClock = new(text.Part(0, clockAt).ToString(), date);
        }
    }

    private sealed class KnownDate(string text, Stamp date)
    {
        public readonly string Text = text;
        public readonly Stamp Date = date;
    }
}
