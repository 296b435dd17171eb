namespace MmnG;

/// <summary>Collects the calls, hang-ups and mean wait of each row of a phone system's interval report.</summary>
internal sealed class ReportIntervalBinder(Action<RunWarning> warn, Action<MmnGException, PipedRow> reject)
{
    private readonly List<ReportInterval> intervals = [];

    // Rows whose hang-ups are a bare number under a name such as Abandoned%. Only the whole column tells 0.5 from 0.5%.
    private readonly List<(ReportInterval Interval, string Column)> unscaled = [];

    // Rows with a blank count of hang-ups. Only the whole column tells whether that is its way to write 0.
    private readonly List<(PipedRow Row, ReportColumns Columns, ReportInterval Interval)> blanks = [];
    private readonly HandleTimeColumn handleTimes = new(warn);
    private ReportColumns? lastColumns;
    private bool hasCounts;
    private bool writesZero;
    private string? firstQueue;

    public static MmnGException MoreThan(double calls) =>
        Problem.InvalidValue.Error(
            $"more calls were answered or abandoned than the {calls} that came. Correct the row."
        );

    public void Add(PipedRow row)
    {
        ReportColumns columns = ColumnsOf(row);
        if (row.Find(columns.Volume) is null && (row.Number(columns.Answered) > 0 || row.Number(columns.Abandoned) > 0))
            throw Blank(columns.Volume[0]);
        double calls = row.Number(columns.Volume) ?? 0;
        if (calls == 0)
            return;
        WarnOfSeveralQueues(row);
        CheckUnit(row, calls);

        var interval = new ReportInterval(calls, Abandoned: 0, WaitOf(row, columns));
        bool isBlank = columns.Abandoned.Length > 0 && row.Find(columns.Abandoned) is null;
        bool hasOtherFigure = row.Find([.. columns.Answered, .. columns.Shares]) is not null;
        if (isBlank && (columns.AreOfVocabulary || !hasOtherFigure))
            blanks.Add((row, columns, interval));
        else
            AddHangUps(row, columns, calls, interval.Wait);
    }

    public List<ReportInterval> Intervals()
    {
        SettleBlanks();

        // No share is above 1, so one number that is shows that all are percentages.
        bool arePercent = unscaled.Exists(entry => entry.Interval.Abandoned > entry.Interval.Calls);
        if (!arePercent)
            RefuseSmallPercentages();

        double scale = arePercent ? 100 : 1;
        List<ReportInterval> all = [.. intervals];
        foreach ((ReportInterval interval, _) in unscaled)
            all.Add(interval with { Abandoned = interval.Abandoned / scale });
        return all;
    }

    private static MmnGException Blank(string column) =>
        Problem.MissingValue.Error($"column {Wording.Quote(column)} is blank. Fill it in, or leave the row out.");

    private static bool StatesItsScale(PipedRow row, string column) =>
        CellText.Key(column).EndsWith("probability", StringComparison.Ordinal) || row.Text(column) is [.., '%'];

    private static double AbandonedOf(PipedRow row, double calls, string[] counts, string[] answered, string[] shares)
    {
        if (row.Text(counts) is [.., '%'])
            return calls * (row.Share(counts) ?? 0);
        if (row.Number(counts) is { } abandoned)
            return abandoned;
        if (row.Number(answered) is { } served)
            return calls - served;
        return calls * (row.Share(shares) ?? 0);
    }

    private ReportColumns ColumnsOf(PipedRow row)
    {
        if (lastColumns?.Shape == row.Shape)
            return lastColumns;
        var columns = new ReportColumns(row);
        string[] lacking = [.. columns.Lacking()];

        // A row without calls needs nothing else.
        if (lacking.Length > 0 && row.Number(columns.Volume) != 0)
            throw MissingInput.Columns(Problem.MissingColumn, row, lacking);
        lastColumns = lacking.Length == 0 ? columns : null;
        return columns;
    }

    // A wait may be of any size, but a handle time beside it shows the report's unit.
    private void CheckUnit(PipedRow row, double calls)
    {
        try
        {
            if (HandleTimeColumn.Read(row) is > 0 and var seconds)
                handleTimes.CheckUnit(row, seconds, calls);
        }
        catch (MmnGException)
        {
            // A column that is not used need not be readable.
        }
    }

    private void SettleBlanks()
    {
        // A column that is blank throughout is not kept at all.
        bool blankIsZero = !writesZero && hasCounts;
        foreach ((PipedRow row, ReportColumns columns, ReportInterval interval) in blanks)
        {
            try
            {
                if (blankIsZero)
                    intervals.Add(interval);
                else
                    AddHangUps(row, columns, interval.Calls, interval.Wait);
            }
            catch (MmnGException error)
            {
                reject(error, row);
            }
        }
        blanks.Clear();
    }

    private void RefuseSmallPercentages()
    {
        foreach ((ReportInterval interval, string column) in unscaled)
        {
            if (interval.Abandoned > 0 && PipedRow.KeyOf(column).Contains("percent"))
            {
                throw Problem.AmbiguousNumber.Error(
                    $"No number under {Wording.Quote(column)} is above 1, so 0.5 could be 0.5% or a half. "
                        + $"Write them with %, or name the column AbandonProbability if they are shares."
                );
            }
        }
    }

    private void WarnOfSeveralQueues(PipedRow row)
    {
        if (row.Queue is not { } queue)
            return;
        firstQueue ??= queue;
        if (CellText.Is(queue, firstQueue))
            return;
        string message =
            $"The report has several queues, such as {Wording.Quote(firstQueue)} and {Wording.Quote(queue)}, "
            + $"and one patience was fitted to them all. For one each, pipe in one queue at a time.";
        warn(new("Queue", message));
    }

    private double WaitOf(PipedRow row, ReportColumns columns)
    {
        PipedDuration[] either = [.. columns.Waits, .. columns.SpeedsOfAnswer];
        PipedDuration used = Array.Find(either, column => row.Find(column.Name) is not null)
            ?? throw Blank(either[0].Name);
        if (!columns.Waits.Contains(used))
        {
            const string Message =
                "The report has no mean wait of all callers, so ASA, that of the answered ones, was taken for it. "
                + "The two differ where many hang up; a call log gives a better patience.";
            warn(new("ASA", Message));
        }
        return used.Read(row) ?? 0;
    }

    private void AddHangUps(PipedRow row, ReportColumns columns, double calls, double wait)
    {
        string[] counts = columns.Abandoned;
        string[] answered = columns.Answered;
        string[] shares = columns.Shares;
        string[] all = [.. counts, .. answered, .. shares];
        if (row.Find(all) is null)
            throw Blank(all[0]);

        bool hasCount = row.Find([.. counts, .. answered]) is not null;
        if (!hasCount && row.Find(shares)?.Key is { } column && !StatesItsScale(row, column))
        {
            double number = row.Number(column) ?? 0;
            if (number > 100)
                throw MoreThan(calls);
            unscaled.Add((new(calls, calls * number, wait), column));
            return;
        }

        double abandoned = AbandonedOf(row, calls, counts, answered, shares);
        if (abandoned < 0 || abandoned > calls)
            throw MoreThan(calls);
        if (row.Find(counts) is not null)
        {
            hasCounts = true;
            writesZero |= abandoned == 0;
        }
        intervals.Add(new(calls, abandoned, wait));
    }
}
