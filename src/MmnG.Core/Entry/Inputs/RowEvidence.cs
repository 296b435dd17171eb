namespace MmnG;

/// <summary>
/// Holds a result's own figures against some traffic and agents, which shows an edit without the patience and without
/// solving the queue. Any cell may have been rounded, so only what no rounding explains counts.
/// </summary>
internal readonly struct RowEvidence(PipedRow row, Traffic traffic, double agents)
{
    private const double RoughShare = 0.1;
    private const double LastDigits = 1e-12;

    // What a selection that left out the AgentFactor may have been computed with.
    private static readonly Rounded AnyFactor = new(1, 1.0 / 3);

    private readonly Rounded? load = Rounded.Of(row, nameof(TrafficResult.OfferedLoad));
    private readonly Rounded? beta = Rounded.Of(row, nameof(TrafficResult.Beta));

    /// <summary>Whether the row has all its digits.</summary>
    public bool IsPrecise => row.Source is TrafficResult || beta is { IsPrecise: true };

    /// <summary>The agents that the figures are for, where the row tells them to the last digit for this traffic.</summary>
    public double? ExactAgents =>
        load?.IsExactly(traffic.Load) == true && beta is { } spare && traffic.Load > 0
            ? (traffic.Load + spare.Value * Math.Sqrt(traffic.Load)) / (traffic.AgentFactor * Pace)
            : null;

    // Beta counts the work that agents do with every chat taken.
    private double Pace => traffic.Rules.Pace(traffic.Rules.Concurrency);

    /// <summary>The inputs that the row's figures cannot have been computed with.</summary>
    public ResultInputs Contradicted()
    {
        bool isIdle = traffic.Load == 0 && load?.Value == 0;
        if (isIdle || (ExactAgents is { } exact && new Rounded(exact, 0).IsExactly(agents)))
            return ResultInputs.None;

        Rounded given = Input(traffic.Load, VolumeColumn()) * Input(1, ColumnNames.HandleTimeSeconds);
        bool hasOtherLoad = load is { } stored && !Figure(stored).Meets(given);
        Rounded used = hasOtherLoad ? Figure(load!.Value) : given;
        ResultInputs ofTraffic = hasOtherLoad ? ResultInputs.Traffic : ResultInputs.None;
        return FitsAgents(used) ? ofTraffic : ofTraffic | ResultInputs.Agents;
    }

    private bool FitsAgents(Rounded usedLoad)
    {
        // With nobody on shift, the load and its Beta cancel only up to their last digits.
        double slack = IsPrecise
            ? LastDigits * usedLoad.Value
            : Rounded.Of(row, nameof(TrafficResult.Agents))?.Slack ?? 0;
        Rounded inModel = new Rounded(agents, slack) * Factor();
        Rounded capacity = inModel * new Rounded(Pace, 0);
        bool fitsBeta = beta is not { } spare || capacity.Meets(usedLoad + Figure(spare) * usedLoad.Root());
        return fitsBeta && FitsOccupancy(usedLoad, inModel);
    }

    // Agents are busy with the calls that stay. A simulated interval also works off the calls of the one before.
    private bool FitsOccupancy(Rounded usedLoad, Rounded inModel)
    {
        Rounded? busy = Rounded.Of(row, nameof(Performance.Occupancy));
        Rounded? abandon = Rounded.Of(row, nameof(Performance.AbandonProbability));
        if (row.Text(ColumnNames.Method) != nameof(Method.Exact) || busy is null || abandon is not { } lost)
            return true;

        // An agent who holds several chats is not as busy as their sum.
        if (traffic.Rules.Concurrency > 1)
            return true;

        // A selection may have left out that the volume was uncertain, where the two agree only roughly.
        bool isCertain = row.Shape.HasAny(ColumnNames.Deviation) && traffic.RateDeviation == 0;
        Rounded served = new(1 - lost.Value, lost.Slack + (isCertain ? 0 : RoughShare));
        Rounded? ofFirstAttempts = traffic.Rules.IsPlain ? served : ServedOfFirstAttempts(served);
        return ofFirstAttempts is not { } share || (usedLoad * share).Meets(busy.Value * inModel);
    }

    // Null where a selection left out what tells it.
    private Rounded? ServedOfFirstAttempts(Rounded notHungUp)
    {
        Rounded? blocked = Rounded.Of(row, nameof(TrafficResult.BlockedProbability));
        Rounded? attempts = Rounded.Of(row, nameof(TrafficResult.AttemptsPerHour));
        Rounded? first = Rounded.Of(row, nameof(TrafficResult.CallsPerHour));
        if (blocked is not { } turnedAway || attempts is not { } all || first is not { Value: > 1 } given)
            return null;
        Rounded perFirstAttempt = new(1 / given.Value, 1 / (given.Value - given.Slack) - 1 / given.Value);
        return (notHungUp + turnedAway with { Value = -turnedAway.Value }) * all * perFirstAttempt;
    }

    private Rounded Factor()
    {
        if (RowKinds.IsComputed(row) && RowKinds.Stated(row) == RowKind.Unknown && AgentFactorBinder.OwnOf(row) is null)
            return new(1, 0);
        if (Rounded.Of(row, nameof(TrafficResult.AgentFactor)) is not { } factor)
            return AnyFactor;
        return IsPrecise || factor.Value == 1 ? factor with { Slack = 0 } : factor;
    }

    private string VolumeColumn() => traffic.Calls is null ? ColumnNames.CallsPerHour : ColumnNames.Calls;

    private Rounded Figure(Rounded stored) => row.Source is TrafficResult ? stored with { Slack = 0 } : stored;

    /// <summary>A value that is as unsure, for its size, as the cell of this column.</summary>
    private Rounded Input(double value, string column)
    {
        if (Rounded.Of(row, column) is not { } cell)
            return new(value, 0.01 * value);

        // A volume that was rounded to 0 may have had any small load.
        double size =
            cell.Value > 0 ? value / cell.Value : (traffic.HandleTime ?? 0) / (traffic.Interval ?? Volume.Hour);
        return new(value, Figure(cell).Slack * size);
    }
}
