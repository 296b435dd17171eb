namespace MmnG;

/// <summary>Rows that reports put among the calls: blanks, repeated headers, totals and footers.</summary>
internal sealed class FillerRows
{
    private static readonly string[] TotalWords =
    [
        "total",
        "totals",
        "grand total",
        "subtotal",
        "sub-total",
        "sum",
        "summary",
        "summe",
        "gesamt",
        "average",
        "avg",
    ];
    private static readonly string[] FooterStarts =
    [
        "#",
        "---",
        "===",
        "sep=",
        "generated",
        "exported",
        "printed",
        "report",
        "end of",
        "page ",
        "source:",
        "note",
        "\u001A",
    ];

    private readonly TableHead head;
    private readonly ReadContext context;
    private readonly int[] nameColumns;
    private readonly int arrivalColumn;

    public FillerRows(TableHead head, ReadContext context)
    {
        (this.head, this.context) = (head, context);
        var finder = new ColumnFinder(head);
        nameColumns =
        [
            .. finder.All(Role.Queue, Role.Agent),
            .. finder.Like(context.Options.QueueColumn),
            .. finder.Like(context.Options.AgentColumn),
        ];
        arrivalColumn = finder
            .Like(context.Options.ArrivalColumn?.LastOrDefault())
            .Concat(new[] { Role.Arrival, Role.Start, Role.Date }.SelectMany(role => finder.All(role)))
            .DefaultIfEmpty(-1)
            .First();
    }

    /// <summary>For a row that could not be read as a call.</summary>
    public bool IsFiller(Row row)
    {
        string[] cells = row.ToArray(),
            filled = [.. cells.Where(cell => cell.Length > 0)];
        return filled.Length == 0
            || (IsTotalLabel(filled[0]) && !HasArrival(row))
            || filled.Any(cell => IsBareTotal(cell.TrimEnd(':')))
            || IsRepeatedHeader(row, cells)
            || filled.All(cell => cell.Length > 2 && cell.All(c => c is '-' or '=' or '+'))
            || (filled.Length < Math.Min(3, head.Names.Length) && IsFooter(filled[0]));
    }

    /// <summary>For a row that might pass as a call, because a flag or a missing stamp reads as an outcome.</summary>
    public bool IsBlankOrTotal(Row row)
    {
        int first = FirstFilled(row);
        if (first < 0)
            return true;
        Cell label = row[first];
        if (char.ToLowerInvariant(label[0]) is not ('t' or 'g' or 's' or 'a') || !IsTotalLabel(label))
            return false;
        if (IsBareTotal(label))
            return true;

        // "Total Rewards" may be a name. A call has a time of arrival, which a total lacks.
        if (arrivalColumn >= 0)
            return !HasArrival(row);
        if (nameColumns.Contains(first))
            return false;
        context.WarnOnce(
            "Total",
            $"In {head.Source}, rows that begin like {Wording.Quote(label.ToString())} were passed over as totals. If they are calls, name that column with -QueueColumn or -AgentColumn."
        );
        return true;
    }

    public static bool BeginsLikeTotal(Row row) => FirstFilled(row) is >= 0 and int first && IsTotalLabel(row[first]);

    public static bool IsTotalLabel(Cell text)
    {
        foreach (string word in TotalWords)
        {
            if (
                text.Length >= word.Length
                && text.Part(0, word.Length).Is(word)
                && (text.Length == word.Length || text[word.Length] is ' ' or ':')
            )
                return true;
        }
        return false;
    }

    private static int FirstFilled(Row row)
    {
        for (int i = 0; i < row.Count; i++)
        {
            if (row[i].Length > 0)
                return i;
        }
        return -1;
    }

    private static bool IsBareTotal(Cell text) => text.Is("Total") || text.Is("Totals") || text.Is("Grand Total");

    private static bool IsSameName(string cell, string name) => CellText.Key(cell) == CellText.Key(name);

    private static bool IsFooter(string text) =>
        FooterStarts.Any(start => text.StartsWith(start, StringComparison.OrdinalIgnoreCase))
        || CellText.Key(text).TrimStart("0123456789".ToCharArray())
            is "rows"
                or "rowsaffected"
                or "rowaffected"
                or "rowsselected"
                or "records";

    private bool HasArrival(Row row) =>
        arrivalColumn >= 0
        && StampCells.TryPeek(row[arrivalColumn].ToString(), context.Options, out Stamp stamp)
        && stamp.HasClock;

    // A header that differs ends the read even with -SkipInvalid, since the rows after it would be misread.
    private bool IsRepeatedHeader(Row row, string[] cells)
    {
        string[] header = head.Names;
        if (
            cells.Select(CellText.Key).Where(key => key.Length > 0).Intersect(header.Select(CellText.Key)).Count()
            <= Math.Max(1, header.Count(name => name.Length > 0) / 2)
        )
            return false;
        if (cells.Where((cell, i) => cell.Length > 0 && !(i < header.Length && IsSameName(cell, header[i]))).Any())
            throw Problem.UnreadableFile.Error(
                $"{row.Place} is a second header that differs from the first: {Wording.List(cells)}. Split the log there, and give both files."
            );
        return true;
    }
}
