namespace MmnG;

/// <summary>Collects the rows that the exporters take, live or stored, by their kind.</summary>
internal sealed class ReportBinder(Patience[] given, Action<RunWarning> warn)
{
    private const string ShiftsLeftOut =
        "The shifts of New-MmnGShiftSchedule were left out, since the roster covers the same need. "
        + "Export them without the roster to see them.";

    // A row's traffic is read first, and its patience found afterwards.
    private readonly TrafficBinder traffic = new(new() { Patience = [ParametricPatience.Infinite()] }, warn);
    private readonly List<Patience> patiences = [.. given];
    private readonly Dictionary<string, string> texts = [];
    private readonly List<StaffedRow> staffed = [];
    private readonly RowTimes timed = new(warn);
    private readonly List<FitRow> fits = [];
    private readonly List<FitTotal> totals = [];
    private readonly ReportForecastBinder forecast = new(warn);
    private readonly ReportShiftBinder shifts = new(warn);
    private readonly ReportTeamBinder teams = new(warn);
    private readonly ReportRosterBinder roster = new(warn);
    private readonly ReportHeadcountBinder headcount = new(warn);
    private readonly ReportReviewBinder reviews = new(warn);
    private readonly List<FindingRow> findings = [];
    private readonly List<ForecastAccuracy> accuracy = [];
    private StoredPatiences? stored;

    public bool IsEmpty { get; private set; } = true;

    private StoredPatiences Stored => stored ??= new(patiences);

    public void Add(PipedRow row)
    {
        IsEmpty = false;
        RowKind kind = RowKinds.Of(row);
        switch (kind)
        {
            case RowKind.Staffing or RowKind.Performance when RowKinds.HasService(row):
                staffed.Add(Staffed(row, hasOwnGoal: kind == RowKind.Staffing));
                timed.Add(row);
                forecast.AddCarried(row, staffed[^1]);
                break;
            case RowKind.Team:
                teams.AddTeam(row);
                break;
            case RowKind.TeamQueue:
                AddTeamQueue(row);
                break;
            case RowKind.Roster:
                roster.Add(row);
                break;
            case RowKind.Headcount:
                headcount.Add(row);
                break;
            case RowKind.Review:
                reviews.Add(row);
                break;
            case RowKind.Cover when RowKinds.HasRosterService(row):
                staffed.Add(Staffed(row, hasOwnGoal: false));
                timed.Add(row);
                break;
            case RowKind.Cover:
                ShiftsOf(row).AddCover(row);
                break;
            case RowKind.Shift:
                ShiftsOf(row).AddShift(row);
                break;
            case RowKind.Forecast:
                forecast.Add(row);
                break;
            case RowKind.Finding:
                findings.Add(Finding(row));
                break;
            case RowKind.BackTest when row.Text(nameof(ModelFit.Model)) is { } model:
                AddFit(row, model);
                break;
            case RowKind.ForecastAccuracy:
                accuracy.Add(Accuracy(row));
                break;
            case RowKind.Patience:
                patiences.Add(
                    row.Source as Patience ?? PatienceValues.OfDefinition(row.Text(nameof(Patience.Definition)))
                );
                break;
            case RowKind.ForecastTrial:
                throw Problem.MissingColumn.Error(
                    $"this is one interval of a past forecast. Run Measure-MmnGForecast without -Detailed, "
                        + $"and pipe in its summary."
                );
            default:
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
        List<ShiftRow> days = roster.ToRows();
        TeamInput ofTeams = teams.ToInput();
        List<ShiftRow> worked = shifts.Shifts();
        List<string> leftOut = [];
        if (days.Count > 0)
        {
            if (worked.Count + ofTeams.Shifts.Count > 0)
                leftOut.Add(ShiftsLeftOut);

            // The cover of a roster may have been evaluated again.
            for (int i = 0; i < staffed.Count; i++)
                staffed[i] = staffed[i] with { IsOfRoster = staffed[i].HasPeopleOnShift };
            RosterPlaces places = PlacesOf(days, hasTeams: ofTeams.People.Count + ofTeams.Cover.Count > 0);
            worked = places.OfQueues;
            ofTeams = ofTeams with { Shifts = places.OfTeams };
        }

        StaffedRow[] read = [.. staffed.Select((row, i) => Stored.WithPatience(row with { Time = times[i] }))];
        StaffedRow[] rows = EditedRows.Renewed(read, worked);
        return new(title, ShiftOverview.WithoutService(rows), fits, totals, patiences)
        {
            Edits = [.. leftOut, .. EditedRows.Warnings(rows)],
            Roster = days,
            Headcount = headcount.ToRows(),
            Reviews = reviews.ToRows(),
            Shifts = worked,
            Cover = shifts.Cover(rows),
            Forecast = forecast.ToRows(),
            Teams = ofTeams,
            Findings = findings,
            Accuracy = accuracy,
        };
    }

    private static Patience? OwnPatience(PipedRow row) =>
        RowKinds.HasRosterService(row)
            ? Values.Unwrap(row.Find(nameof(TrafficResult.Patience))?.Value) as Patience
            : (row.Source as TrafficResult)?.Traffic.Patience;

    private static double AttemptsPerCallOf(PipedRow row, Traffic offered)
    {
        if (!offered.Rules.HasRedials || offered.ArrivalRate == 0)
            return 1;
        return row.Number(nameof(Performance.AttemptsPerHour)) / (offered.ArrivalRate * Volume.Hour) ?? 1;
    }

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

    // Every other number of a row is refused if it is negative.
    public static double? Signed(PipedRow row, string name) => Rounded.Of(row, name)?.Value ?? row.Number(name);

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

    private RosterPlaces PlacesOf(List<ShiftRow> days, bool hasTeams)
    {
        string?[] covered = [.. shifts.Covered, .. staffed.Where(row => row.IsOfRoster).Select(row => row.Queue)];
        return new(days, hasTeams, covered, [.. staffed.Select(row => row.Queue)]);
    }

    private ReportShiftBinder ShiftsOf(PipedRow row) => RowKinds.TeamOf(row) is null ? shifts : teams.Shifts;

    private void AddTeamQueue(PipedRow row)
    {
        if (!RowKinds.HasService(row))
            throw TeamCells.Blank("ServiceLevel or AbandonProbability");
        StaffedRow service = ServiceOf(row, traffic.Traffic(row), agents: 0);
        teams.AddQueue(row, service);
        forecast.AddCarried(row, service);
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
            bool isUnstable = row.Flag(nameof(IntervalFit.Unstable));
            FitMeasures observed = MeasuresOf(row, "Observed");
            FitMeasures predicted = MeasuresOf(row, "Predicted");
            fits.Add(new(row.Queue, model, factor, isUnstable, observed, predicted, floor));
        }
    }

    private StaffedRow Staffed(PipedRow row, bool hasOwnGoal)
    {
        Traffic offered = traffic.Traffic(row);
        Patience? patience = OwnPatience(row);
        double agents = traffic.Agents(row, needed: offered.ArrivalRate > 0)[0];
        if (patience is not null)
            offered = offered with { Patience = patience };

        bool isPlan =
            hasOwnGoal
            && row.Has(nameof(PlannedInterval.Converged))
            && row.Text(ColumnNames.Method) is null or SimulatedPerformance.MethodName;
        StaffedRow read = ServiceOf(row, offered, agents) with
        {
            HasPatience = patience is not null,
            Method = Shared(row.Text(nameof(Performance.Method))) ?? nameof(Method.Exact),
            Targets = hasOwnGoal ? Shared(row.Text(nameof(Staffing.Targets))) : null,
            ScheduledAgents = row.Number(nameof(Staffing.ScheduledAgents)),
            RequiredAgents = ReportShiftBinder.NeedOf(row),
            IsOfRoster = RowKinds.HasRosterService(row) || RowKinds.CarriesCoverWithoutNeed(row),
            ActualAgents = row.Number(nameof(Staffing.ActualAgents)),
            Converged = !isPlan || row.Flag(nameof(PlannedInterval.Converged)),
        };

        var evidence = new RowEvidence(row, offered, agents);
        bool isWhole = RowKinds.IsComputed(row) && row.Shape.HasAny(ColumnNames.Deviation);
        if (patience is null && isWhole && evidence is { IsPrecise: true, ExactAgents: { } exact })
            Stored.See(read, exact);
        return EditedRows.Checked(read, row, evidence);
    }

    private StaffedRow ServiceOf(PipedRow row, Traffic offered, double agents) =>
        new(row.Place, offered, agents)
        {
            Queue = Shared(row.Queue),
            Patience = Shared(row.Text(nameof(Performance.Patience))),
            ServiceLevel = row.Share(nameof(Performance.ServiceLevel)),
            Abandon = row.Share(nameof(Performance.AbandonProbability)),
            ServedLate = row.Share(nameof(Performance.ServedLateProbability)),
            TailShare = row.Share(nameof(Performance.TailShare)),
            Blocked = offered.Rules.Lines is null ? 0 : row.Share(nameof(Performance.BlockedProbability)),
            AttemptsPerCall = AttemptsPerCallOf(row, offered),
            ServiceDistribution = row.Text(nameof(SimulatedPerformance.ServiceDistribution)),
        };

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
