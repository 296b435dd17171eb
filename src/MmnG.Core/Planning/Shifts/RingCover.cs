namespace MmnG;

/// <summary>
/// Covers a typical day or week that never closes. On a ring the problem is no flow. So the ring is cut open at one
/// time after another: the shifts that span the cut stay, and all others are chosen anew, until no cut helps.
/// </summary>
/// <param name="needed">The people needed in each interval. Some option reaches each of them.</param>
/// <param name="waste">How useless a spare person is in each interval.</param>
/// <param name="options">The allowed shifts.</param>
/// <param name="cancellation">Stops the search.</param>
internal sealed class RingCover(long[] needed, long[] waste, List<ShiftOption> options, CancellationToken cancellation)
{
    private const int MostCuts = 24;
    private const int MostRounds = 50;
    private const int UnrolledIntervals = 2400;

    private int Intervals => needed.Length;

    /// <summary>The people on each option. They never cost more than the best shifts that avoid the ring's start.</summary>
    public long[] Solve()
    {
        double[] mean = MeanOfManyRounds();
        long[] best = Improve([.. mean.Select(people => (long)Math.Ceiling(people))]);

        long[] none = new long[options.Count];
        long[][] starts = [none, Rounded(mean, 0.25), Rounded(mean, 0.5), Rounded(mean, 0.75)];
        foreach (long[] start in starts)
        {
            long[]?[] covers = [BestBesides(start, 0), .. Cuts().Select(cut => BestBesides(start, cut))];
            if (covers.OfType<long[]>().OrderBy(PriceOf).FirstOrDefault() is { } cheapest)
                best = Better(best, Improve(cheapest));
        }
        return best;
    }

    /// <summary>Rounds the running sum of each length, so that the many small fractions are not all lost.</summary>
    private long[] Rounded(double[] mean, double offset)
    {
        long[] people = new long[mean.Length];
        IEnumerable<ShiftKind> kinds = options.Select(option => option.Kind).Distinct();
        Dictionary<ShiftKind, double> carried = kinds.ToDictionary(kind => kind, _ => offset);
        for (int i = 0; i < people.Length; i++)
        {
            double sum = carried[options[i].Kind] + mean[i];
            people[i] = (long)sum;
            carried[options[i].Kind] = sum - people[i];
        }
        return people;
    }

    /// <summary>A line of many rounds is a flow, and its mean round is nearly the best cover in fractions.</summary>
    private double[] MeanOfManyRounds()
    {
        int rounds = Math.Max(2, Math.Min(MostRounds, UnrolledIntervals / Intervals));
        long[] empty = new long[Intervals];
        long[] lineNeeded = [.. empty, .. Repeat(needed, rounds), .. empty];
        ShiftOption[] lineOptions =
        [
            .. Enumerable.Range(0, rounds + 1).SelectMany(round => options.Select(o => o.Moved(round * Intervals))),
        ];
        long[] people = TimeLineFlow.Solve(lineNeeded, [.. Repeat(waste, rounds + 2)], lineOptions, cancellation)!;

        long[] sums = new long[options.Count];
        for (int i = 0; i < people.Length; i++)
            sums[i % options.Count] += people[i];
        return [.. sums.Select(sum => (double)sum / rounds)];
    }

    private static IEnumerable<long> Repeat(long[] round, int times) =>
        Enumerable.Repeat(round, times).SelectMany(values => values);

    private long[] Improve(long[] cover)
    {
        int[] cuts = Cuts();
        long[] best = cover;
        int sinceGain = 0;
        for (int turn = 0; sinceGain < cuts.Length; turn++)
        {
            long[] better = Better(best, BestBesides(best, cuts[turn % cuts.Length])!);
            sinceGain = better == best ? sinceGain + 1 : 0;
            best = better;
        }
        return best;
    }

    private int[] Cuts()
    {
        int count = Math.Min(MostCuts, Intervals);
        int quietest = Array.IndexOf(needed, needed.Min());
        return [.. Enumerable.Range(0, count).Select(i => (quietest + i * Intervals / count) % Intervals)];
    }

    /// <summary>Keeps the given people of the shifts that span the cut. Null if the rest cannot be covered.</summary>
    private long[]? BestBesides(long[] given, int cut)
    {
        ShiftOption[] sinceCut = [.. options.Select(o => o.Moved(o.First < cut ? Intervals - cut : -cut))];
        int[] free = [.. Enumerable.Range(0, options.Count).Where(i => sinceCut[i].End <= Intervals)];
        long[] chosen = [.. given.Select((people, i) => sinceCut[i].End > Intervals ? people : 0)];
        long[] covered = ShiftOption.Cover(Intervals, options, chosen);

        int[] order = [.. Enumerable.Range(cut, Intervals).Select(at => at % Intervals)];
        long[] open = [.. order.Select(at => Math.Max(0, needed[at] - covered[at]))];
        long[] wasted = [.. order.Select(at => waste[at])];
        if (TimeLineFlow.Solve(open, wasted, [.. free.Select(i => sinceCut[i])], cancellation) is not { } found)
            return null;

        for (int i = 0; i < free.Length; i++)
            chosen[free[i]] = found[i];
        return chosen;
    }

    private long[] Better(long[] best, long[] other)
    {
        decimal saving = PriceOf(best) - PriceOf(other);
        return saving > 0 || (saving == 0 && WasteOf(other) < WasteOf(best)) ? other : best;
    }

    private decimal PriceOf(long[] chosen) => chosen.Select((count, i) => (decimal)count * options[i].Kind.Price).Sum();

    private decimal WasteOf(long[] chosen)
    {
        long[] cover = ShiftOption.Cover(Intervals, options, chosen);
        return cover.Select((onShift, at) => (decimal)(onShift - needed[at]) * waste[at]).Sum();
    }
}
