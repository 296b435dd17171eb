namespace MmnG;

/// <summary>The cure for a missing column, which differs where the first line is no real header.</summary>
internal static class HeaderAdvice
{
    public static string For(TableHead head, string usualCure)
    {
        if (head.Names is [['<', ..], ..])
            return "That looks like a web page or XML, as when a download has failed. Export the log again as CSV.";
        if (head.Names.Any(IsDateAndTime))
            return "That looks like a call, so the header line is missing. Add a first line that names the columns.";
        if (head.Names is not [var only] || only.IndexOfAny([',', ';', '\t', '|', ' ']) < 0)
            return $"{usualCure}.";

        string delimiterCure =
            head.Source == TableHead.PipedRows ? "give the file by -Path, or give -Delimiter" : "give -Delimiter";
        return $"{usualCure}. All of it is one column, so the delimiter may be wrong: {delimiterCure}.";
    }

    private static bool IsDateAndTime(string name) =>
        StampText.TryRead(name, DateOrder.Unknown, out Stamp stamp) && stamp is { HasDate: true, HasClock: true };
}
