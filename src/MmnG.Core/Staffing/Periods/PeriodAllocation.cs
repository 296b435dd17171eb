namespace MmnG;

/// <summary>
/// Finds the extra agents with the least agent time at which a period meets its level, and among those the best
/// level. It is a dynamic programme over the agent time. A choice's regret is its net cost above the interval's least,
/// and a staffing that meets the level costs at least the bound plus its regrets, so few choices need a look.
/// </summary>
internal sealed class PeriodAllocation
{
    // Rounding must never rule out a choice. Keeping one too many only takes time.
    private const double RelativeSlack = 1e-9;

    private readonly IReadOnlyList<ServiceCurve> curves;
    private readonly CancellationToken cancellation;
    private readonly double level;
    private readonly SurplusPrice price;
    private readonly double[] leastNetCosts;
    private readonly double bound;
    private readonly double slack;

    private PeriodAllocation(IReadOnlyList<ServiceCurve> curves, double level, CancellationToken cancellation)
    {
        this.curves = curves;
        this.level = level;
        this.cancellation = cancellation;
        price = SurplusPrice.Balancing(curves, level);
        leastNetCosts = [.. curves.Select(curve => price.NetCost(curve, price.Best(curve)))];
        bound = leastNetCosts.Sum();
        slack = RelativeSlack * (1 + leastNetCosts.Sum(Math.Abs));
    }

    /// <summary>The extra agents of each interval.</summary>
    public static int[] Find(IReadOnlyList<ServiceCurve> curves, double level, CancellationToken cancellation = default)
    {
        if (curves.Sum(curve => curve.With(0).SurplusOver(level)) >= 0)
            return new int[curves.Count];

        var allocation = new PeriodAllocation(curves, level, cancellation);
        Path best = allocation.BestAtTheCostOf(allocation.Cheapest());
        return best.Extras(curves.Count);
    }

    private Path Cheapest()
    {
        for (long margin = 0; ; margin = 2 * margin + 1)
        {
            long budget = (long)Math.Ceiling(bound) + margin;
            IEnumerable<Path> paths = BestByCost(budget, level).Values;
            IEnumerable<Path> enough = paths.Where(path => path.Cost <= budget && path.Service.SurplusOver(level) >= 0);
            if (enough.OrderBy(path => path.Cost).FirstOrDefault() is { } cheapest)
                return cheapest;
        }
    }

    // Dinkelbach's method. Where a definition leaves calls out, the largest surplus need not be the best level.
    private Path BestAtTheCostOf(Path path)
    {
        while (true)
        {
            double reached = path.Service.Level;
            if (!BestByCost(path.Cost, reached).TryGetValue(path.Cost, out Path? other))
                return path;
            if (other.Service.Level <= reached)
                return path;
            path = other;
        }
    }

    /// <summary>For each cost, the staffing with the most surplus, of those that the budget leaves open.</summary>
    private Dictionary<long, Path> BestByCost(long budget, double surplusOver)
    {
        double mostRegret = budget - bound + slack;
        Dictionary<long, Path> paths = new() { [0] = Path.Empty };
        for (int interval = 0; interval < curves.Count; interval++)
        {
            cancellation.ThrowIfCancellationRequested();
            paths = Extend(paths.Values, ChoicesOf(interval, mostRegret), mostRegret, surplusOver);
        }
        return paths;
    }

    private static Dictionary<long, Path> Extend(
        IEnumerable<Path> paths,
        List<Choice> choices,
        double mostRegret,
        double surplusOver
    )
    {
        Dictionary<long, Path> longer = [];
        foreach (Path path in paths)
        {
            foreach (Choice choice in choices)
            {
                double regret = path.Regret + choice.Regret;
                if (regret > mostRegret)
                    break;
                long cost = path.Cost + choice.Cost;
                ServiceCount service = path.Service.Plus(choice.Service);
                bool isFirst = !longer.TryGetValue(cost, out Path? rival);
                if (isFirst || service.SurplusOver(surplusOver) > rival!.Service.SurplusOver(surplusOver))
                    longer[cost] = new(path, choice.Extra, cost, service, regret);
            }
        }
        return longer;
    }

    /// <summary>In order of regret.</summary>
    private List<Choice> ChoicesOf(int interval, double mostRegret)
    {
        ServiceCurve curve = curves[interval];
        double least = leastNetCosts[interval];
        List<Choice> choices = [];
        for (int extra = 0; price.CouldCostAtMost(least + mostRegret, curve, extra); extra++)
        {
            double regret = price.NetCost(curve, extra) - least;
            if (regret <= mostRegret)
                choices.Add(new(extra, extra * curve.Length, curve.With(extra), regret));
        }
        return [.. choices.OrderBy(choice => choice.Regret)];
    }

    private readonly record struct Choice(int Extra, long Cost, ServiceCount Service, double Regret);

    /// <summary>The choices for the intervals so far, with their sums.</summary>
    private sealed record Path(Path? Before, int Extra, long Cost, ServiceCount Service, double Regret)
    {
        public static Path Empty { get; } = new(null, 0, 0, default, 0);

        public int[] Extras(int intervals)
        {
            int[] extras = new int[intervals];
            Path path = this;
            for (int i = intervals - 1; i >= 0; i--)
            {
                extras[i] = path.Extra;
                path = path.Before!;
            }
            return extras;
        }
    }
}
