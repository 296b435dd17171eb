namespace MmnG;

/// <summary>
/// Shares a stretch's replications among threads in blocks that do not depend on the threads, so sums are added in one
/// order on any machine. With an uncertain volume, each block is a stratified sample of days, from the busiest to the
/// quietest. Its members are then not alike, but the blocks are still independent and each is a fair sample.
/// </summary>
internal sealed class ReplicationBatches
{
    private const int MostBlocks = 64;

    // Fewer blocks have finer strata, but a margin comes from the spread between blocks, and needs enough of them.
    private const int FewestStratifiedBlocks = 24;
    private const int AmpleStrata = 32;

    // Blocks run in waves of about this many calls. Progress is written between waves, on the caller's thread.
    private const double CallsInWave = 5e6;

    private readonly int replications;

    public ReplicationBatches(OpenStretch stretch, int replications)
        : this(stretch.Intervals, replications) { }

    public ReplicationBatches(IEnumerable<ScheduledInterval> intervals, int replications)
    {
        this.replications = replications;
        IsStratified = intervals.Any(interval => UncertainRate.Applies(interval.Traffic));
        int stratifiedBlocks = (int)Numeric.Clamp(replications / AmpleStrata, FewestStratifiedBlocks, MostBlocks);
        Count = Math.Min(replications, IsStratified ? stratifiedBlocks : MostBlocks);
    }

    public bool IsStratified { get; }

    /// <summary>The number of blocks.</summary>
    public int Count { get; }

    public int Size(int block) => FirstMember(block + 1) - FirstMember(block);

    public IEnumerable<int> Members(int block) => Enumerable.Range(FirstMember(block), Size(block));

    public Stratum StratumOf(int block, int member) =>
        IsStratified ? new(member - FirstMember(block), Size(block)) : Stratum.AllDays;

    /// <summary>
    /// By replication, strata that the blocks share out at random, so that together they cover even the busiest days
    /// evenly. Each block is still a fair sample, but their spread overstates the error, and so gives no true margin.
    /// </summary>
    public Stratum[] SharedStrata(RandomStream random)
    {
        int mostMembers = Enumerable.Range(0, Count).Max(Size);
        int[][] partsByPlace = new int[mostMembers][];
        for (int place = 0; place < mostMembers; place++)
            partsByPlace[place] = ShuffledBlocks(ref random);

        var strata = new Stratum[replications];
        for (int block = 0; block < Count; block++)
        {
            foreach (int member in Members(block))
            {
                int part = partsByPlace[member - FirstMember(block)][block];
                strata[member] = StratumOf(block, member).Part(part, Count);
            }
        }
        return strata;
    }

    /// <summary>Runs the blocks side by side, and gives their results in order.</summary>
    /// <param name="runBlock">Runs the block of this number.</param>
    /// <param name="work">Of all blocks together, in calls.</param>
    /// <param name="threads">The most to use.</param>
    /// <param name="progress">Takes the share that is done.</param>
    public IEnumerable<T> Run<T>(Func<int, T> runBlock, double work, int threads, Action<double> progress)
    {
        int fitting = (int)Math.Min(Count, CallsInWave * Count / work);
        int blocksInWave = Math.Max(threads, fitting);
        for (int first = 0; first < Count; first += blocksInWave)
        {
            progress((double)first / Count);
            var wave = new T[Math.Min(blocksInWave, Count - first)];
            Cores.ForEach(wave.Length, i => wave[i] = runBlock(first + i), threads);
            foreach (T result in wave)
                yield return result;
        }
    }

    private int[] ShuffledBlocks(ref RandomStream random)
    {
        int[] order = new int[Count];
        for (int block = 0; block < Count; block++)
        {
            int place = (int)(random.Uniform() * (block + 1));
            order[block] = order[place];
            order[place] = block;
        }
        return order;
    }

    private int FirstMember(int block) => (int)((long)block * replications / Count);
}
