namespace MmnG;

/// <summary>
/// Piped rows do not say where one file ends and the next begins. Without ids, an overlap shows as a long run of calls
/// that comes a second time in the same order.
/// </summary>
internal static class ReplayedRuns
{
    // Two callers may be alike, but not ten in a row at ten different times.
    private const int LeastArrivals = 10;

    // Callers of one second who waited alike are few. The bound keeps a log without times of day quick.
    private const int MostCandidates = 8;

    /// <param name="calls">In the order in which they were read.</param>
    /// <param name="pipeline">The number of the source that is the pipeline, or −1.</param>
    /// <param name="check">Hears of each repeat.</param>
    public static void Drop(CallBatch calls, int pipeline, RepeatedCallsCheck check)
    {
        if (pipeline < 0 || calls.IsInTimeOrder())
            return;

        int[] places = [.. Enumerable.Range(0, calls.Count).Where(i => calls[i].Source == pipeline)];
        if (places.All(place => calls[place].IdKey != 0))
            return;

        Signature[] rows = [.. places.Select(place => Signature.Of(calls[place]))];
        ILookup<Signature, int> alike = Enumerable.Range(0, rows.Length).ToLookup(row => rows[row]);
        for (int row = 0; row < rows.Length; )
        {
            (int original, int length) = LongestEarlierRun(rows, row, alike[rows[row]]);
            if (length >= LeastArrivals && Arrivals(rows, row, length) >= LeastArrivals)
            {
                for (int step = 0; step < length; step++)
                    DropOneWithoutId(ref calls[places[original + step]], ref calls[places[row + step]], check);
            }
            row += Math.Max(1, length);
        }
    }

    // Where both have an id, the ids decide.
    private static void DropOneWithoutId(ref LoggedCall earlier, ref LoggedCall later, RepeatedCallsCheck check)
    {
        if (later.IdKey == 0)
        {
            later.IsDropped = true;
            check.Note(later, earlier);
        }
        else if (earlier.IdKey == 0 && !earlier.IsDropped)
        {
            earlier.IsDropped = true;
            check.Note(earlier, later);
        }
    }

    private static (int Start, int Length) LongestEarlierRun(Signature[] rows, int row, IEnumerable<int> alike)
    {
        (int Start, int Length) longest = (0, 0);
        foreach (int start in alike.Take(MostCandidates).TakeWhile(start => start < row))
        {
            int length = 1;
            while (start + length < row && row + length < rows.Length && rows[start + length] == rows[row + length])
                length++;
            if (length > longest.Length)
                longest = (start, length);
        }
        return longest;
    }

    private static int Arrivals(Signature[] rows, int start, int length) =>
        new ArraySegment<Signature>(rows, start, length).Select(row => row.Instant).Distinct().Count();
}
