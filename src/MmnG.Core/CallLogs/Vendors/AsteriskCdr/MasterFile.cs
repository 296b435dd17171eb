namespace MmnG;

/// <summary>Master.csv has no header, so the place of the disposition tells the order of its columns.</summary>
internal static class MasterFile
{
    private const string Shared = "channel dstchannel lastapp lastdata start answer end duration billsec disposition";
    private const string UsualStart = $"accountcode src dst dcontext clid {Shared} amaflags uniqueid userfield";

    // Each of the last columns can be switched off, so linkedid is certain only where all are there.
    private static readonly string[] Full = $"{UsualStart} peeraccount linkedid sequence".Split(' ');
    private static readonly string[] Usual = $"{UsualStart} extra1 extra2 extra3".Split(' ');
    private static readonly string[] CallerFirst =
        $"clid src dst dcontext {Shared} amaflags accountcode uniqueid userfield extra1 extra2 extra3".Split(' ');

    /// <summary>Whether these names come from here, and not from a header.</summary>
    public static bool Supplied(string[] names) => names == Full || names == Usual || names == CallerFirst;

    public static HeaderlessFormat? FormatOf(string line)
    {
        foreach (char delimiter in ",;\t|")
        {
            var dialect = new DelimitedDialect(delimiter, [], 0) { HasStrayQuotes = true };
            bool isWideEnough = line.Count(c => c == delimiter) >= Array.IndexOf(CallerFirst, "disposition");
            if (isWideEnough && dialect.Split(line, 0) is [var cells, ..] && ColumnsOf(cells) is { } columns)
                return new(delimiter, columns, IsQuoted: true);
        }
        return null;
    }

    /// <summary>Null unless the cells are those of a record.</summary>
    public static string[]? ColumnsOf(string[] cells)
    {
        if (Fits(cells, Usual))
            return cells.Length == Full.Length ? Full : Usual;
        return Fits(cells, CallerFirst) ? CallerFirst : null;
    }

    private static bool Fits(string[] cells, string[] columns)
    {
        int disposition = Array.IndexOf(columns, "disposition");
        return cells.Length > disposition
            && CdrLayout.OutcomeOf(cells[disposition]) is not null
            && cells[Array.IndexOf(columns, "start")].Any(CellText.IsDigit)
            && cells[Array.IndexOf(columns, "channel")].Contains('/');
    }
}
