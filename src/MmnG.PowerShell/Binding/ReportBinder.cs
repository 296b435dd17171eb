namespace MmnG.Commands;

/// <summary>Tells the kinds of row that a report takes by their columns, so that rows from Import-Csv serve as well as fresh ones.</summary>
internal sealed class ReportBinder(Patience[] given, Action<RunWarning> warn)
{
    // A row's traffic is read first, and its patience found afterwards.
    private readonly TrafficBinder traffic = new(
        new Hashtable { ["Patience"] = new Patience[] { ParametricPatience.Infinite() } },
        warn
    );
    private readonly List<Patience> patiences = [.. given];
    private readonly List<(StaffedRow Row, IntervalTimeText Time)> staffed = [];
    private readonly List<FitRow> fits = [];
    private readonly List<FitTotal> totals = [];

    public bool IsEmpty { get; private set; } = true;

    public void Add(PipedRow row)
    {
        IsEmpty = false;
        if (
            row.Input.BaseObject is Patience
            || row.Find(nameof(Patience.Definition)) is not null && row.Find(nameof(Patience.Distribution)) is not null
        )
            patiences.AddRange(PatienceValues.Many(row.Input));
        else if (
            row.Text(nameof(IntervalFit.Model)) is { } model
            && row.Find(nameof(IntervalFit.AgentFactor)) is not null
        )
            AddFit(row, model, row.Number(nameof(IntervalFit.AgentFactor)) ?? 1);
        else if (row.Has(nameof(Performance.ServiceLevel)) && row.Has(nameof(Performance.AbandonProbability)))
            staffed.Add((Staffed(row), ScheduleBinder.TimeOf(row)));
        else
            throw Problem.MissingColumn.Error(
                $"this is no staffing, plan, performance or back-test row; it has {row.Columns}. Pipe it through Find-MmnGStaffing first, and keep the result's columns."
            );
    }

    public ReportInput ToInput(string title)
    {
        IntervalTime?[] times = IntervalTime.Read([.. staffed.Select(entry => entry.Time)]);
        if (
            Array.FindIndex(times, time => time is null) is >= 0 and int untimed
            && staffed[untimed].Time.Start is not null
            && Array.Exists(times, time => time is not null)
        )
            throw Problem.InvalidSchedule.Error(
                $"{staffed[untimed].Row.Place} has a time that cannot be read, unlike the other rows. Correct it."
            );
        return new(
            title,
            [.. staffed.Select((entry, i) => entry.Row with { Time = times[i] })],
            fits,
            totals,
            patiences
        );
    }

    private static bool Flag(PipedRow row, string name) => CellText.Is(row.Text(name) ?? "", bool.TrueString);

    private void AddFit(PipedRow row, string model, double factor)
    {
        FitMeasures Measures(string kind) =>
            new(
                row.Share(kind + "AbandonProbability") ?? double.NaN,
                row.Duration(kind + "AverageWaitSeconds") ?? double.NaN,
                row.Share(kind + "ServiceLevel") ?? double.NaN
            );
        if (row.Number(nameof(ModelFit.Intervals)) is { } intervals)
            totals.Add(
                new(
                    model,
                    factor,
                    intervals,
                    row.Number(nameof(ModelFit.Unstable)) ?? 0,
                    row.Share(nameof(ModelFit.AbandonError)),
                    row.Duration(nameof(ModelFit.WaitErrorSeconds)),
                    row.Share(nameof(ModelFit.ServiceLevelError))
                )
            );
        else
            fits.Add(
                new(
                    row.Queue,
                    model,
                    factor,
                    Flag(row, nameof(IntervalFit.Unstable)),
                    Measures("Observed"),
                    Measures("Predicted")
                )
            );
    }

    private StaffedRow Staffed(PipedRow row)
    {
        Traffic offered = traffic.Traffic(row);
        string? described = row.Text(nameof(Performance.Patience));
        Patience? patience = (row.Input.BaseObject as TrafficResult)?.Traffic.Patience
            ?? PatienceOf(row.Queue, described);

        // Carried columns come first: those ahead of the agents describe an earlier cmdlet's agents, not these.
        bool IsOwn(string column) => row.IndexOf(column) > row.IndexOf(nameof(Staffing.Agents));
        return new(
            row.Place,
            offered with
            {
                Patience = patience ?? offered.Patience,
            },
            traffic.Agents(row, needed: offered.ArrivalRate > 0)[0]
        )
        {
            Queue = row.Queue,
            HasPatience = patience is not null,
            Patience = described,
            Method = row.Text(nameof(Performance.Method)) ?? nameof(Method.Exact),
            Targets =
                IsOwn(nameof(Staffing.Targets)) && row.Has(nameof(Staffing.ScheduledAgents))
                    ? row.Text(nameof(Staffing.Targets))
                    : null,
            ScheduledAgents = row.Number(nameof(Staffing.ScheduledAgents)),
            ActualAgents = row.Number(nameof(Staffing.ActualAgents)),
            ServiceLevel = row.Share(nameof(Performance.ServiceLevel)),
            Abandon = row.Share(nameof(Performance.AbandonProbability)),
            ServedLate = row.Share(nameof(Performance.ServedLateProbability)),
            TailShare = row.Share(nameof(Performance.TailShare)),
            ServiceDistribution = row.Text(nameof(SimulatedPerformance.ServiceDistribution)),
            Converged = !IsOwn(nameof(PlannedInterval.Converged)) || Flag(row, nameof(PlannedInterval.Converged)),
        };
    }

    // Only the patience that the row was computed with: another would contradict the row's own figures.
    private Patience? PatienceOf(string? queue, string? described) =>
        patiences.Find(patience =>
            (patience.Queue is null || queue is null || CellText.Is(patience.Queue, queue))
            && (described is null || patience.ToString() == described)
        ) ?? (described is "Infinite" or [>= '0' and <= '9', .., 's'] ? PatienceValues.Many(described)[0] : null);
}
