namespace MmnG;

/// <summary>
/// The cheapest cover of a line of intervals, as a minimum-cost flow by the network simplex method. A node is a border
/// between intervals. People flow forward along shifts, and spare ones flow back.
/// </summary>
internal sealed class TimeLineFlow
{
    private const int None = -1;

    private readonly Arc[] arcs;
    private readonly SpanningTree tree;
    private int nextCandidate;

    private TimeLineFlow(long[] needed, long[] waste, IReadOnlyList<ShiftOption> shifts)
    {
        // At first each interval has stand-ins of its own, who are dearer than any shift.
        var standInCost = new FlowCost(2 * shifts.Select(shift => shift.Kind.Price).DefaultIfEmpty(1).Max(), 0);
        IEnumerable<Arc> standIns = needed.Select((people, at) => new Arc(at, at + 1, standInCost) { Flow = people });
        IEnumerable<Arc> spares = waste.Select((wasted, at) => new Arc(at + 1, at, new(0, wasted)));
        IEnumerable<Arc> worked = shifts.Select(shift => new Arc(shift.First, shift.End, new(shift.Kind.Price, 0)));
        arcs = [.. standIns, .. spares, .. worked];
        tree = new(standInCost, needed.Length);
    }

    /// <summary>The people on each shift, or null if the shifts cannot cover the need.</summary>
    /// <param name="needed">The people needed in each interval.</param>
    /// <param name="waste">How useless a spare person is in each interval.</param>
    /// <param name="shifts">The allowed shifts.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static long[]? Solve(
        long[] needed,
        long[] waste,
        IReadOnlyList<ShiftOption> shifts,
        CancellationToken cancellation
    )
    {
        var flow = new TimeLineFlow(needed, waste, shifts);
        for (int entering = flow.PromisingArc(); entering != None; entering = flow.PromisingArc())
        {
            cancellation.ThrowIfCancellationRequested();
            flow.Pivot(entering);
        }

        bool needsStandIns = flow.arcs.Take(needed.Length).Any(arc => arc.Flow > 0);
        return needsStandIns ? null : [.. flow.arcs.Skip(2 * needed.Length).Select(arc => arc.Flow)];
    }

    private FlowCost ReducedCost(in Arc arc) => arc.Cost + tree.PotentialOf(arc.From) - tree.PotentialOf(arc.To);

    /// <summary>The arc that saves most, of the next block of arcs in which any saves at all.</summary>
    private int PromisingArc()
    {
        int block = 2 * (int)Math.Sqrt(arcs.Length) + 1;
        int best = None;
        FlowCost lowest = default;
        for (int seen = 1; seen <= arcs.Length; seen++)
        {
            FlowCost reduced = ReducedCost(arcs[nextCandidate]);
            if (reduced.IsBelow(lowest))
            {
                lowest = reduced;
                best = nextCandidate;
            }
            nextCandidate = nextCandidate + 1 == arcs.Length ? 0 : nextCandidate + 1;
            if (best != None && seen >= block)
                break;
        }
        return best;
    }

    /// <summary>Sends people round the cycle that the arc closes, until one of the tree's arcs is empty.</summary>
    private void Pivot(int entering)
    {
        Arc arc = arcs[entering];
        int apex = tree.CommonAncestor(arc.From, arc.To);

        // Of arcs that empty together, the last on the way round from the apex leaves. That rules out endless loops.
        Bottleneck down = BottleneckOf(arc.From, apex, isUpward: false);
        Bottleneck up = BottleneckOf(arc.To, apex, isUpward: true);
        long people = Math.Min(down.Flow, up.Flow);
        arcs[entering].Flow = people;
        SendUp(arc.From, apex, -people);
        SendUp(arc.To, apex, people);

        FlowCost reduced = ReducedCost(arc);
        if (up.Flow <= down.Flow)
            tree.Rehang(up.Node, arc.To, arc.From, entering, reduced);
        else
            tree.Rehang(down.Node, arc.From, arc.To, entering, default(FlowCost) - reduced);
    }

    private Bottleneck BottleneckOf(int bottom, int apex, bool isUpward)
    {
        var least = new Bottleneck(None, long.MaxValue);
        for (int node = bottom; node != apex; node = tree.ParentOf(node))
        {
            ref Arc arc = ref arcs[tree.ArcAbove(node)];
            bool isAgainst = isUpward ? arc.To == node : arc.From == node;
            if (isAgainst && (arc.Flow < least.Flow || (isUpward && arc.Flow == least.Flow)))
                least = new(node, arc.Flow);
        }
        return least;
    }

    private void SendUp(int bottom, int apex, long people)
    {
        for (int node = bottom; node != apex && people != 0; node = tree.ParentOf(node))
        {
            ref Arc arc = ref arcs[tree.ArcAbove(node)];
            arc.Flow += arc.From == node ? people : -people;
        }
    }

    private readonly record struct Bottleneck(int Node, long Flow);

    private record struct Arc(int From, int To, FlowCost Cost)
    {
        public long Flow { get; set; }
    }
}

/// <summary>A price, and a waste that decides only between equal prices.</summary>
internal readonly record struct FlowCost(long Price, long Waste)
{
    public static FlowCost operator +(FlowCost a, FlowCost b) => new(a.Price + b.Price, a.Waste + b.Waste);

    public static FlowCost operator -(FlowCost a, FlowCost b) => new(a.Price - b.Price, a.Waste - b.Waste);

    public bool IsBelow(FlowCost other) => Price < other.Price || (Price == other.Price && Waste < other.Waste);
}
