namespace MmnG;

/// <summary>How alike two files are, over the stretch of time and the queues that both cover.</summary>
internal sealed class OverlapEvidence
{
    private const int LeastDifferentCalls = 3;

    // Calls in progress at the edge of an export may be missing from it.
    private const double LeastShareAlike = 0.9;

    // In a busy centre, or with stamps in minutes, many callers are alike by chance, also at another site. The rows of
    // one file that are alike among themselves measure that. Then only a nearly perfect match counts.
    private const double MostShareAlikeByChance = 0.25;
    private const double LeastShareAlikeInCrowd = 0.98;
    private const int LeastCallsInCrowd = 30;

    private long alike;
    private long differentAlike;
    private long inSmaller;
    private long inLarger;
    private long differentInLarger;

    public bool ShowsOverlap
    {
        get
        {
            if (differentAlike < LeastDifferentCalls)
                return false;
            if (inLarger - differentInLarger <= MostShareAlikeByChance * inLarger)
                return alike >= LeastShareAlike * inSmaller;
            return alike >= LeastCallsInCrowd && alike >= LeastShareAlikeInCrowd * inLarger;
        }
    }

    /// <summary>Takes the number of rows of one signature that both files have.</summary>
    public void AddAlike(int rows)
    {
        alike += rows;
        differentAlike++;
    }

    public void AddDay(IEnumerable<Signature> one, IEnumerable<Signature> other)
    {
        ILookup<string?, Signature> otherByQueue = other.ToLookup(row => row.Queue);
        foreach (IGrouping<string?, Signature> queue in one.GroupBy(row => row.Queue))
        {
            Signature[][] files =
            [
                [.. queue],
                [.. otherByQueue[queue.Key]],
            ];
            Array.Sort(files, (first, second) => first.Length.CompareTo(second.Length));
            if (files[0].Length == 0)
                continue;

            inSmaller += files[0].Length;
            inLarger += files[1].Length;
            differentInLarger += files[1].Distinct().Count();
        }
    }
}
