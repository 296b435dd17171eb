namespace MmnG;

/// <summary>
/// The cheapest staffing. The cost can have several minima, as when callers all hang up at about one time, so this
/// branches and bounds: callers' costs only fall with n, which bounds the total on any range from below. That bound is
/// weak where the cost is flat, so the ranges that it leaves open are finished by walking down each valley in them.
/// </summary>
internal sealed class CostSearch(Costs costs, Traffic traffic, Func<double, QueueMeasures> measuresAt)
{
    // Halving takes more trials than this only where the cost is all but level. An uncertain volume makes each trial dear.
    private const int MostTrials = 1200;
    private const int MostTrialsIfUncertain = 40;
    private const int MostValleys = 3;
    private const double FractionalResolution = 1e-6;

    private readonly SortedList<double, double> callerCosts = [];
    private CostPoint best = new(0, double.PositiveInfinity);

    // An uncertain volume blurs the cost over about its deviation, as a share of the agents.
    private double Blur => Math.Min(0.8, traffic.RateDeviation / traffic.ArrivalRate);

    public double Cheapest(double lowest, double highest, bool fractional)
    {
        bool callersCostNothing = CallerCost(lowest) == 0;
        if (callersCostNothing)
            return lowest;

        // Square-root staffing is seldom far off, and a good early cost prunes the rest.
        double busy = traffic.Load * Workload.AgentsPerLoad(traffic.Rules);
        double squareRootStaffing = Math.Ceiling((busy + Math.Sqrt(busy)) / traffic.AgentFactor);
        CallerCost(Numeric.Clamp(squareRootStaffing, lowest, highest));

        // Beyond this, the agents alone cost more than the best so far.
        double top = Math.Min(highest, Math.Ceiling(best.Cost / costs.AgentPerHour));
        CallerCost(Math.Max(lowest, top));
        HalveOpenRanges();
        foreach (double agents in OpenValleys())
            Descend(agents, resolution: 1, isWhole: true);
        if (fractional)
            Descend(best.Agents, FractionalResolution * Math.Max(1, Blur * best.Agents), isWhole: false);
        return best.Agents;
    }

    private void HalveOpenRanges()
    {
        int mostTrials = traffic.RateDeviation > 0 ? MostTrialsIfUncertain : MostTrials;
        while (true)
        {
            int[] open = [.. Enumerable.Range(1, callerCosts.Count - 1).Where(IsOpen).Where(MayHideValley)];
            if (open.Length == 0 || callerCosts.Count + open.Length > mostTrials)
                return;
            double[] middles = Array.ConvertAll(open, Middle);
            foreach (double middle in middles)
                CallerCost(middle);
        }
    }

    // A range is named by the index of the trial at its upper end. It is open if a whole number inside may be cheapest.
    private bool IsOpen(int range)
    {
        if (range < 1 || range >= callerCosts.Count)
            return false;
        double firstInside = Math.Floor(callerCosts.Keys[range - 1]) + 1;
        double leastPossibleCost = costs.AgentPerHour * firstInside + callerCosts.Values[range];
        return firstInside < callerCosts.Keys[range] && leastPossibleCost <= best.Cost;
    }

    private bool MayHideValley(int range)
    {
        double high = callerCosts.Keys[range];
        double width = high - callerCosts.Keys[range - 1];
        return width > Blur / 2 * high;
    }

    private double Middle(int range) =>
        Math.Ceiling(Math.Floor(Math.Floor(callerCosts.Keys[range - 1]) + callerCosts.Keys[range]) / 2);

    // The trials that are no dearer than their neighbours, and border on an open range.
    private double[] OpenValleys() =>
        [
            .. Enumerable
                .Range(0, callerCosts.Count)
                .Where(i => IsOpen(i) || IsOpen(i + 1))
                .Where(i => !Tried(i - 1).IsBetterThan(Tried(i)) && !Tried(i + 1).IsBetterThan(Tried(i)))
                .Select(Tried)
                .OrderBy(point => point.Cost)
                .Take(MostValleys)
                .Select(point => point.Agents),
        ];

    // Every trial updates the best, so the descent's own answer is not needed.
    private void Descend(double agents, double resolution, bool isWhole)
    {
        int index = callerCosts.IndexOfKey(agents);
        var descent = new ValleyDescent(Priced, resolution, isWhole);
        descent.Run(Tried(index - 1), Tried(index), Tried(index + 1));
    }

    // Past either end, the end itself.
    private CostPoint Tried(int index) => Priced(callerCosts.Keys[Math.Max(0, Math.Min(index, callerCosts.Count - 1))]);

    private CostPoint Priced(double agents) => new(agents, costs.AgentPerHour * agents + CallerCost(agents));

    // The callers' part of the cost with these agents, which are kept if they are the best so far.
    private double CallerCost(double agents)
    {
        if (callerCosts.TryGetValue(agents, out double callerCost))
            return callerCost;

        callerCost = costs.OfCallers(measuresAt(agents), traffic);
        if (double.IsNaN(callerCost))
            throw StaffingGoal.NotGiven(traffic, "-WaitCostPerHour");
        callerCosts.Add(agents, callerCost);
        CostPoint point = Priced(agents);
        if (point.IsBetterThan(best))
            best = point;
        return callerCost;
    }
}

/// <summary>A number of agents, and the hourly cost of them and of their callers.</summary>
internal readonly record struct CostPoint(double Agents, double Cost)
{
    // Costs that agree to this share differ by rounding alone.
    private const double Rounding = 1e-14;

    /// <summary>Whether it is cheaper, or as cheap with fewer agents.</summary>
    public bool IsBetterThan(CostPoint other)
    {
        bool isTie = Math.Abs(Cost - other.Cost) <= Rounding * Cost;
        return isTie ? Agents < other.Agents : Cost < other.Cost;
    }
}
