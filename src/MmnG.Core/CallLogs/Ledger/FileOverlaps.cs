namespace MmnG;

/// <summary>
/// The pairs of files that hold the same calls, where one has no ids to tell. Rows that are alike count as repeats only
/// in such a pair, since two callers may arrive in one second and wait alike.
/// </summary>
internal sealed class FileOverlaps
{
    private readonly HashSet<FilePair> pairs;

    private FileOverlaps(IEnumerable<FilePair> pairs) => this.pairs = [.. pairs];

    public static FileOverlaps Find(HeldDays held, CancellationToken cancellation)
    {
        Dictionary<FilePair, OverlapEvidence> evidence = [];
        var calls = new CallBatch();
        foreach (long day in held.DaysWithFilesSideBySide())
        {
            cancellation.ThrowIfCancellationRequested();
            held.Unpack(day, calls);
            CallIds.ForgetIfShared(calls);
            calls.SortByTime();
            Gather(calls, held, evidence);
        }
        return new(evidence.Where(pair => pair.Value.ShowsOverlap).Select(pair => pair.Key));
    }

    /// <param name="calls">In time order.</param>
    /// <param name="check">Hears of each repeat.</param>
    public void Drop(CallBatch calls, RepeatedCallsCheck check)
    {
        if (pairs.Count == 0)
            return;

        foreach (List<int>[] files in AlikeInSeveralFiles(calls))
        {
            for (int later = 1; later < files.Length; later++)
                DropThoseInEarlierFiles(calls, files, later, check);
        }
    }

    private static void Gather(CallBatch calls, HeldDays held, Dictionary<FilePair, OverlapEvidence> evidence)
    {
        HashSet<FilePair> metToday = [];
        foreach (List<int>[] files in AlikeInSeveralFiles(calls))
        {
            var twos = files.SelectMany((later, place) => files.Take(place), (later, earlier) => (earlier, later));
            foreach ((List<int> earlier, List<int> later) in twos.Where(two => calls[two.later[0]].IdKey == 0))
            {
                var pair = FilePair.Of(calls[earlier[0]], calls[later[0]]);
                if (!evidence.TryGetValue(pair, out OverlapEvidence? known))
                    evidence[pair] = known = new();
                known.AddAlike(Math.Min(earlier.Count, later.Count));
                metToday.Add(pair);
            }
        }
        if (metToday.Count == 0)
            return;

        ILookup<int, int> byFile = Enumerable.Range(0, calls.Count).ToLookup(place => calls[place].Source);
        foreach (FilePair pair in metToday)
        {
            TimeRange shared = held.RangeOf(pair.One).Within(held.RangeOf(pair.Other));
            IEnumerable<Signature> RowsOf(int file) =>
                byFile[file].Select(place => Signature.Of(calls[place])).Where(row => shared.Holds(row.Instant));
            evidence[pair].AddDay(RowsOf(pair.One), RowsOf(pair.Other));
        }
    }

    /// <summary>For each set of alike rows, their places by file. Files with ids come first, and so are kept.</summary>
    private static IEnumerable<List<int>[]> AlikeInSeveralFiles(CallBatch calls)
    {
        for (int start = 0; start < calls.Count; )
        {
            int end = calls.FirstFrom(calls[start].Instant + 1, start);
            foreach (List<int>[] files in MayRepeat(calls, start, end) ? AlikeAmong(calls, start, end) : [])
                yield return files;
            start = end;
        }
    }

    private static bool MayRepeat(CallBatch calls, int start, int end)
    {
        bool hasSeveralFiles = false;
        bool lacksAnId = false;
        for (int i = start; i < end; i++)
        {
            hasSeveralFiles |= calls[i].Source != calls[start].Source;
            lacksAnId |= calls[i].IdKey == 0;
        }
        return hasSeveralFiles && lacksAnId;
    }

    private static List<List<int>[]> AlikeAmong(CallBatch calls, int start, int end)
    {
        IEnumerable<int> places = Enumerable.Range(start, end - start).Where(place => !calls[place].IsDropped);
        IEnumerable<int> byPreference = places.OrderBy(place => (calls[place].IdKey == 0, calls[place].Source));
        List<List<int>[]> sets = [];
        foreach (IEnumerable<int> alike in byPreference.GroupBy(place => Signature.Of(calls[place])))
            sets.Add([.. alike.GroupBy(place => calls[place].Source).Select(file => file.ToList())]);
        return sets.FindAll(files => files.Length > 1);
    }

    private void DropThoseInEarlierFiles(CallBatch calls, List<int>[] files, int later, RepeatedCallsCheck check)
    {
        LoggedCall row = calls[files[later][0]];
        IEnumerable<int> earlier = files.Take(later).SelectMany(file => file);
        int[] originals = [.. earlier.Where(i => !calls[i].IsDropped && pairs.Contains(FilePair.Of(calls[i], row)))];
        IEnumerable<int> withoutId = files[later].Where(place => calls[place].IdKey == 0);
        foreach ((int repeat, int original) in withoutId.Zip(originals, (one, other) => (one, other)))
        {
            calls[repeat].IsDropped = true;
            check.Note(calls[repeat], calls[original]);
        }
    }

    private readonly record struct FilePair(int One, int Other)
    {
        public static FilePair Of(in LoggedCall one, in LoggedCall other) =>
            new(Math.Min(one.Source, other.Source), Math.Max(one.Source, other.Source));
    }
}

/// <summary>
/// What two rows of one call have in common where there is no id. The handle time is no part of it, since a patience
/// does not read that, and all cmdlets must agree on the calls.
/// </summary>
internal readonly record struct Signature(long Instant, long Wait, Outcome Outcome, string? Queue)
{
    public static Signature Of(in LoggedCall call) =>
        new(call.Instant, call.Wait, call.Outcome, call.Queue?.ToUpperInvariant());
}

/// <summary>From one instant to another, both included.</summary>
internal readonly record struct TimeRange(long First, long Last)
{
    public static TimeRange Empty { get; } = new(long.MaxValue, long.MinValue);

    public bool IsEmpty => First > Last;

    public bool Holds(long instant) => First <= instant && instant <= Last;

    public TimeRange Within(TimeRange other) => new(Math.Max(First, other.First), Math.Min(Last, other.Last));

    [MethodImpl(Compilation.Inline)]
    public TimeRange With(long instant) => new(Math.Min(First, instant), Math.Max(Last, instant));
}
