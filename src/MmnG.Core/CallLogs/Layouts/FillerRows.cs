namespace MmnG;

/// <summary>Rows that reports put among the calls: blanks, repeated headers, totals and footers.</summary>
internal sealed class FillerRows(TableHead head, ReadContext context)
{
    // Most tables have no row that looks like a total, and never need these.
    private TellingColumns? telling;

    private TellingColumns Telling => telling ??= FindTellingColumns();

    /// <summary>For a row that could not be read as a call.</summary>
    public bool IsFiller(Row row)
    {
        if (TotalLabels.Begins(row) && !HasArrival(row))
            return true;
        return Decorations.IsDecoration(row, head);
    }

    /// <summary>For a row that might pass as a call, because a flag or a missing stamp reads as an outcome.</summary>
    [MethodImpl(Compilation.Hot)]
    public bool IsBlankOrTotal(Row row)
    {
        int first = row.FirstFilled();
        if (first < 0)
            return true;

        Cell label = row[first];
        if (!TotalLabels.IsPossible(label))
            return false;
        if (TotalLabels.IsCertain(label))
            return true;

        // "Total Rewards" may be a name. A call has a time of arrival, which a total lacks.
        if (Telling.Arrival >= 0)
            return !HasArrival(row);
        if (Telling.Names.Contains(first))
            return false;

        context.Tables.WarnOnce(
            "Total",
            $"In {head.Source}, rows that begin like {Wording.Quote(label.ToString())} were passed over as totals. "
                + "If they are calls, name that column with -QueueColumn or -AgentColumn."
        );
        return true;
    }

    private bool HasArrival(Row row) =>
        Telling.Arrival >= 0
        && StampCells.TryPeek(row[Telling.Arrival].ToString(), context.Options, out Stamp stamp)
        && stamp.HasClock;

    private TellingColumns FindTellingColumns()
    {
        var finder = new ColumnFinder(head);
        LogOptions options = context.Options;
        var words = new WordFinder(head, finder, new(head, options));
        int[] names =
        [
            .. words.All(Role.Queue),
            .. words.All(Role.Agent),
            .. finder.Like(options.QueueColumn),
            .. finder.Like(options.AgentColumn),
        ];
        int[] arrivals =
        [
            .. finder.Like(options.ArrivalColumn?.LastOrDefault()),
            .. finder.All(Role.Arrival),
            .. finder.All(Role.Start),
            .. finder.All(Role.Date),
            .. Enumerable.Reverse(words.Stamp(Role.Arrival)),
            .. Enumerable.Reverse(words.Stamp(Role.Start)),
        ];
        return new(names, arrivals.Length > 0 ? arrivals[0] : -1);
    }

    /// <summary>The columns that tell a call from a total. The arrival is −1 if there is none.</summary>
    private sealed record TellingColumns(int[] Names, int Arrival);
}
