namespace MmnG;

/// <summary>
/// Holds a result's own figures against some traffic and agents, which shows an edit without the patience and without
/// solving the queue. Any cell may have been rounded, so only what no rounding explains counts.
/// </summary>
internal readonly struct RowEvidence(PipedRow row, Traffic traffic, double agents)
{
    // What a selection that left out the AgentFactor may have been computed with.
    private static readonly Rounded AnyFactor = new(1, 1.0 / 3);

    private readonly Rounded? load = Rounded.Of(row, nameof(TrafficResult.OfferedLoad));
    private readonly Rounded? beta = Rounded.Of(row, nameof(TrafficResult.Beta));

    /// <summary>Whether the row has all its digits.</summary>
    public bool IsPrecise => row.Source is TrafficResult || beta is { IsPrecise: true };

    /// <summary>The agents that the figures are for, where the row tells them to the last digit for this traffic.</summary>
    public double? ExactAgents =>
        load?.IsExactly(traffic.Load) == true && beta is { } spare && traffic.Load > 0
            ? (traffic.Load + spare.Value * Math.Sqrt(traffic.Load)) / traffic.AgentFactor
            : null;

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
        double slack = IsPrecise ? 0 : Rounded.Of(row, nameof(TrafficResult.Agents))?.Slack ?? 0;
        Rounded inModel = new Rounded(agents, slack) * Factor();
        if (beta is { } spare && !inModel.Meets(usedLoad + Figure(spare) * usedLoad.Root()))
            return false;

        // Agents are busy with the calls that stay. Other methods, and an uncertain volume, hold to this only roughly.
        bool isExact = row.Text(ColumnNames.Method) is nameof(Method.Exact) && traffic.RateDeviation == 0;
        Rounded? busy = Rounded.Of(row, nameof(Performance.Occupancy));
        Rounded? lost = Rounded.Of(row, nameof(Performance.AbandonProbability));
        if (busy is null || lost is null || (!isExact && beta is not null) || !IsSteady())
            return true;
        Rounded served = usedLoad * new Rounded(1 - lost.Value.Value, lost.Value.Slack + (isExact ? 0 : 0.1));
        return served.Meets(busy.Value * inModel);
    }

    // A simulated interval also works off the calls of the one before.
    private bool IsSteady() => row.Text(ColumnNames.Method) is not (null or SimulatedPerformance.MethodName);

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

/// <summary>A number of a stored row, and how far rounding may have moved it.</summary>
internal readonly record struct Rounded(double Value, double Slack)
{
    private const double LastDigits = 1e-9;
    private const int MostDecimals = 13;

    public bool IsPrecise => Slack < 1e-12;

    public static Rounded operator +(Rounded a, Rounded b) => new(a.Value + b.Value, a.Slack + b.Slack);

    public static Rounded operator *(Rounded a, Rounded b) =>
        new(a.Value * b.Value, a.Slack * Math.Abs(b.Value) + b.Slack * Math.Abs(a.Value) + a.Slack * b.Slack);

    /// <summary>Null for a cell that is missing or cannot be read for sure, which is then no evidence.</summary>
    public static Rounded? Of(PipedRow row, string column) =>
        Values.Unwrap(row.Find(column)?.Value) switch
        {
            double number => OfNumber(number),
            string text => OfText(text.Trim()),
            IConvertible number and (int or long or decimal or float) => OfText(
                number.ToString(CultureInfo.CurrentCulture)
            ),
            _ => null,
        };

    public Rounded Root() =>
        new(
            Math.Sqrt(Value),
            Math.Sqrt(Value) - Math.Sqrt(Math.Max(0, Value - Slack)) + (Value < Slack ? Math.Sqrt(Slack) : 0)
        );

    public bool IsExactly(double other) => Math.Abs(Value - other) <= LastDigits * Math.Abs(other);

    public bool Meets(Rounded other) =>
        Math.Abs(Value - other.Value) <= Slack + other.Slack + 1e-6 * Math.Abs(other.Value);

    private static Rounded OfNumber(double number)
    {
        // Most numbers have all their digits, which one step shows.
        int decimals = Math.Round(number, MostDecimals - 1) == number ? 0 : MostDecimals;
        while (decimals < MostDecimals && Math.Round(number, decimals) != number)
            decimals++;
        return new(number, HalfUnit(decimals));
    }

    // Some cultures write their minus as U+2212.
    private static Rounded? OfText(string text)
    {
        WrittenNumber written = NumberText.Read(text.TrimStart('-', '\u2212').TrimEnd('%').Trim());
        char mark = NumberText.DecimalMarkOf(CultureInfo.CurrentCulture);
        if (!written.IsNumber || (written.IsAmbiguous && written.Mark != mark))
            return null;
        double size = written.With(mark);
        double unit = text[^1] == '%' ? 0.01 : 1;
        double slack = text.IndexOfAny(['E', 'e']) < 0 ? HalfUnit(written.Decimals) : OfNumber(size).Slack;
        return new((text[0] is '-' or '\u2212' ? -size : size) * unit, slack * unit);
    }

    private static double HalfUnit(int decimals) => 0.5 * Math.Pow(10, -decimals);
}
