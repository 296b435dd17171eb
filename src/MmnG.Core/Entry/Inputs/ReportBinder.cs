namespace MmnG;

/// <summary>Tells the kinds of row that a report takes by their columns, so that rows from Import-Csv serve.</summary>
internal sealed class ReportBinder(Patience[] given, Action<RunWarning> warn)
{
    // A row's traffic is read first, and its patience found afterwards.
    private readonly TrafficBinder traffic = new(new() { Patience = [ParametricPatience.Infinite()] }, warn);
    private readonly List<Patience> patiences = [.. given];
    private readonly Dictionary<string, Patience> stated = [];
    private readonly Dictionary<string, string> texts = [];
    private readonly List<StaffedRow> staffed = [];
    private readonly RowTimes timed = new(warn);
    private readonly List<FitRow> fits = [];
    private readonly List<FitTotal> totals = [];
    private readonly ReportForecastBinder forecast = new(warn);
    private readonly ReportShiftBinder shifts = new(warn);
    private readonly List<FindingRow> findings = [];
    private readonly List<ForecastAccuracy> accuracy = [];

    public bool IsEmpty { get; private set; } = true;

    public void Add(PipedRow row)
    {
        IsEmpty = false;
        if (IsPatience(row))
        {
            patiences.Add(row.Source as Patience ?? PatienceValues.OfDefinition(row.Text(nameof(Patience.Definition))));
        }
        else if (ModelOf(row) is { } model)
        {
            AddFit(row, model);
        }
        else if (IsCover(row))
        {
            shifts.AddCover(row);
        }
        else if (HasService(row))
        {
            staffed.Add(Staffed(row));
            timed.Add(row);
            forecast.AddCarried(row, staffed[^1]);
        }
        else if (row.Has(nameof(ForecastAccuracy.IntervalError)) && row.Has(nameof(ForecastAccuracy.Model)))
        {
            accuracy.Add(Accuracy(row));
        }
        else if (IsPastForecast(row))
        {
            throw Problem.MissingColumn.Error(
                $"this is one interval of a past forecast. Run Measure-MmnGForecast without -Detailed, "
                    + $"and pipe in its summary."
            );
        }
        else if (ReportForecastBinder.HasBand(row))
        {
            forecast.Add(row);
        }
        else if (row.Has(nameof(CallLogFinding.Severity)) && row.Has(nameof(CallLogFinding.Message)))
        {
            findings.Add(Finding(row));
        }
        else if (ReportShiftBinder.IsShift(row))
        {
            shifts.AddShift(row);
        }
        else
        {
            throw Problem.MissingColumn.Error(
                $"this is no staffing, plan, performance, shift, forecast, finding or back-test row; it has "
                    + $"{row.Columns}. Pipe it through Find-MmnGStaffing first, and keep the result's columns."
                    + $"{MissingInput.SingleColumnHint(row)}"
            );
        }
    }

    public ReportInput ToInput(string title)
    {
        IntervalTime?[] times = timed.Times();
        RequireAllTimesOrNone(times);
        StaffedRow[] rows = [.. staffed.Select((row, i) => row with { Time = times[i] })];
        return new(title, ShiftOverview.WithoutService(rows), fits, totals, patiences)
        {
            Shifts = shifts.Shifts(),
            Cover = shifts.Cover(rows),
            Forecast = forecast.ToRows(),
            Findings = findings,
            Accuracy = accuracy,
        };
    }

    private static bool HasService(PipedRow row) =>
        row.Has(nameof(Performance.ServiceLevel)) && row.Has(nameof(Performance.AbandonProbability));

    // The cover of a history keeps the service that was observed, which has no Method and is not that of the shifts.
    private static bool IsCover(PipedRow row) =>
        ReportShiftBinder.HasCover(row) && !(HasService(row) && row.Has(nameof(Performance.Method)));

    private static bool IsPastForecast(PipedRow row) =>
        row.Has(nameof(ForecastTrial.ActualCalls)) && row.Has(nameof(ForecastAccuracy.Model));

    private static FindingRow Finding(PipedRow row)
    {
        string written = row.Text(nameof(CallLogFinding.Severity)) ?? "";
        string[] severities = [nameof(Severity.Error), nameof(Severity.Warning), nameof(Severity.Information)];
        string severity = Array.Find(severities, known => CellText.Is(known, written))
            ?? throw Problem.MissingColumn.Error(
                $"the Severity {Wording.Quote(written)} is not Error, Warning or Information. "
                    + $"Keep the columns of Test-MmnGCallLog."
            );
        string id = row.Text(nameof(CallLogFinding.Id)) ?? "";
        double calls = row.Number(nameof(CallLogFinding.Calls)) ?? 0;
        return new(id, severity, calls, row.Text(nameof(CallLogFinding.Message)) ?? "");
    }

    private static ForecastAccuracy Accuracy(PipedRow row) =>
        new(row.Text(nameof(ForecastAccuracy.Model)) ?? "")
        {
            Queue = row.Queue,
            Weeks = (int)(row.Number(nameof(ForecastAccuracy.Weeks)) ?? 0),
            IntervalError = row.Number(nameof(ForecastAccuracy.IntervalError)),
            DayError = row.Number(nameof(ForecastAccuracy.DayError)),
            Bias = Signed(row, nameof(ForecastAccuracy.Bias)),
            NoiseFloor = row.Number(nameof(ForecastAccuracy.NoiseFloor)),
            Coverage80 = row.Number(nameof(ForecastAccuracy.Coverage80)),
            Coverage95 = row.Number(nameof(ForecastAccuracy.Coverage95)),
            HandleTimeError = row.Number(nameof(ForecastAccuracy.HandleTimeError)),
        };

    // Every other number of a row is refused if it is negative. Some cultures write their minus as U+2212.
    private static double? Signed(PipedRow row, string name) =>
        Values.Unwrap(row.Find(name)?.Value) switch
        {
            double number when Numeric.IsFinite(number) => number,
            string text when text is ['-' or '\u2212', ..] => -Values.Number(text.Substring(1), row),
            _ => row.Number(name),
        };

    private static bool Flag(PipedRow row, string name) => CellText.Is(row.Text(name) ?? "", bool.TrueString);

    private static bool IsPatience(PipedRow row)
    {
        if (row.Source is Patience)
            return true;
        return row.Find(nameof(Patience.Definition)) is not null && row.Find(nameof(Patience.Distribution)) is not null;
    }

    /// <summary>The model of a back-test's row, or null for any other row.</summary>
    private static string? ModelOf(PipedRow row) =>
        row.Find(nameof(IntervalFit.AgentFactor)) is null || ResultOrigin.IsComputed(row)
            ? null
            : row.Text(nameof(IntervalFit.Model));

    private static FitMeasures MeasuresOf(PipedRow row, string prefix)
    {
        double abandon = row.Share(prefix + "AbandonProbability") ?? double.NaN;
        double wait = row.Duration(prefix + "AverageWaitSeconds") ?? double.NaN;
        double serviceLevel = row.Share(prefix + "ServiceLevel") ?? double.NaN;
        return new(abandon, wait, serviceLevel);
    }

    private static FitMeasures FloorOf(PipedRow row)
    {
        double abandon = row.Share(nameof(ModelFit.AbandonErrorFloor)) ?? double.NaN;
        double wait = row.Duration(nameof(ModelFit.WaitErrorFloorSeconds)) ?? double.NaN;
        double serviceLevel = row.Share(nameof(ModelFit.ServiceLevelErrorFloor)) ?? double.NaN;
        return new(abandon, wait, serviceLevel);
    }

    private void RequireAllTimesOrNone(IntervalTime?[] times)
    {
        int untimed = Array.FindIndex(times, time => time is null);
        if (untimed < 0 || !timed.HasStart(untimed))
            return;
        if (Array.Exists(times, time => time is not null))
        {
            throw Problem.InvalidSchedule.Error(
                $"{staffed[untimed].Place} has a time that cannot be read, unlike the other rows. Correct it."
            );
        }
    }

    private void AddFit(PipedRow row, string model)
    {
        double factor = row.Number(nameof(IntervalFit.AgentFactor)) ?? 1;
        FitMeasures floor = FloorOf(row);
        if (row.Number(nameof(ModelFit.Intervals)) is { } intervals)
        {
            double unstable = row.Number(nameof(ModelFit.Unstable)) ?? 0;
            double? abandonError = row.Share(nameof(ModelFit.AbandonError));
            double? waitError = row.Duration(nameof(ModelFit.WaitErrorSeconds));
            double? serviceLevelError = row.Share(nameof(ModelFit.ServiceLevelError));
            totals.Add(new(model, factor, intervals, unstable, abandonError, waitError, serviceLevelError, floor));
        }
        else
        {
            bool isUnstable = Flag(row, nameof(IntervalFit.Unstable));
            FitMeasures observed = MeasuresOf(row, "Observed");
            FitMeasures predicted = MeasuresOf(row, "Predicted");
            fits.Add(new(row.Queue, model, factor, isUnstable, observed, predicted, floor));
        }
    }

    private StaffedRow Staffed(PipedRow row)
    {
        Traffic offered = traffic.Traffic(row);
        string? described = Shared(row.Text(nameof(Performance.Patience)));
        Patience? live = (row.Source as TrafficResult)?.Traffic.Patience;
        Patience? patience = live ?? PatienceOf(row.Queue, described);
        double agents = traffic.Agents(row, needed: offered.ArrivalRate > 0)[0];
        if (patience is not null)
            offered = offered with { Patience = patience };

        return new(row.Place, offered, agents)
        {
            Queue = Shared(row.Queue),
            HasPatience = patience is not null,
            Patience = described,
            Method = Shared(row.Text(nameof(Performance.Method))) ?? nameof(Method.Exact),
            Targets = Shared(ResultOrigin.OwnTargets(row)),
            ScheduledAgents = row.Number(nameof(Staffing.ScheduledAgents)),
            RequiredAgents = ReportShiftBinder.NeedOf(row),
            ActualAgents = row.Number(nameof(Staffing.ActualAgents)),
            ServiceLevel = row.Share(nameof(Performance.ServiceLevel)),
            Abandon = row.Share(nameof(Performance.AbandonProbability)),
            ServedLate = row.Share(nameof(Performance.ServedLateProbability)),
            TailShare = row.Share(nameof(Performance.TailShare)),
            ServiceDistribution = row.Text(nameof(SimulatedPerformance.ServiceDistribution)),
            Converged = !ResultOrigin.IsPlan(row) || Flag(row, nameof(PlannedInterval.Converged)),
        };
    }

    // Only the patience that the row was computed with: another would contradict the row's own figures.
    private Patience? PatienceOf(string? queue, string? described)
    {
        // A queue's own estimate comes before that of all calls.
        foreach (
            Patience patience in patiences.OrderByDescending(patience => (patience.Queue is null) == (queue is null))
        )
        {
            bool fitsQueue = patience.Queue is null || queue is null || CellText.Is(patience.Queue, queue);
            if (fitsQueue && (described is null || patience.ToString() == described))
                return patience;
        }

        // These two descriptions, Infinite and a mean such as 240s, say all there is to know of the patience.
        bool isComplete = described is "Infinite" or [>= '0' and <= '9', .., 's'];
        return isComplete ? StatedPatience(described!) : null;
    }

    private Patience StatedPatience(string described)
    {
        if (!stated.TryGetValue(described, out Patience? patience))
        {
            patience = PatienceValues.Many(described)[0];
            stated.Add(described, patience);
        }
        return patience;
    }

    // Rows from a file each bring their own copy of the same few texts.
    private string? Shared(string? text)
    {
        if (text is null)
            return null;
        if (!texts.TryGetValue(text, out string? known))
            texts.Add(text, text);
        return known ?? text;
    }
}
