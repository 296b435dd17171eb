namespace MmnG;

/// <summary>Where a table keeps the moment at which a call was transferred.</summary>
internal static class TransferColumns
{
    /// <summary>A stamp's column, or its date's and its clock's.</summary>
    public static int[] Find(string[]? given, int[] answer, ColumnFinder finder, WordFinder words, ColumnSample sample)
    {
        const string Option = nameof(LogOptions.TransferColumn);
        if (given is not null)
            return finder.Stamp(given, Option);

        // A "Transfer" may as well hold the number that the call went to, or the time that the transfer took.
        bool HoldsMoments(int column) =>
            sample.CanRead(column) && (!sample.HasOnlyShortClocks(column) || sample.HasOnlyShortClocks(answer[^1]));

        int[] usual = finder.All(Role.Transfer);
        int[] filled = Array.FindAll(usual, HoldsMoments);
        if (filled.Length > 1)
            throw finder.Ambiguous(filled, Option);
        if (filled is [int only] && sample.HasTimeOfDay(only))
            return filled;
        if (words.Stamp(Role.Transfer) is [.., int clock] stamp && HoldsMoments(clock))
            return stamp;

        // The first transfer may come after the rows that were sampled.
        return usual is [int blank] && !sample.HasValuesButZero(blank) ? usual : [];
    }
}
