namespace MmnG;

/// <summary>Collects the calls, hang-ups and mean wait of each row of a phone system's interval report.</summary>
internal sealed class CountedIntervalBinder(Action<RunWarning> warn, Action<MmnGException, PipedRow> reject)
{
    private readonly List<CountedInterval> intervals = [];

    // Rows whose hang-ups are a bare number under a name such as Abandoned%. Only the whole column tells 0.5 from 0.5%.
    private readonly List<(CountedInterval Interval, string Column)> unscaled = [];

    // Rows with a blank count of hang-ups. Only the whole column tells whether that is its way to write 0.
    private readonly List<(PipedRow Row, PatienceColumns Columns, CountedInterval Interval)> blanks = [];
    private readonly HandleTimeColumn handleTimes = new(warn);
    private readonly CountColumn hangUps = new();
    private PatienceColumns? lastColumns;
    private string? firstQueue;

    public static MmnGException MoreThan(double calls) =>
        Problem.InvalidValue.Error(
            $"more calls were answered or abandoned than the {calls} that came. Correct the row."
        );

    public void Add(PipedRow row)
    {
        PatienceColumns columns = ColumnsOf(row);
        if (row.Find(columns.Volume) is null && ShowsCalls(row, columns))
            throw Blank(columns.Volume[0]);
        double calls = row.Number(columns.Volume) ?? 0;
        if (calls == 0)
            return;
        WarnOfSeveralQueues(row);

        // A wait may be of any size, but a handle time beside it shows the report's unit.
        if (PipedRow.IfReadable(row, HandleTimeColumn.Read) is > 0 and var seconds)
            handleTimes.CheckUnit(row, seconds, calls);

        var interval = new CountedInterval(calls, Abandoned: 0, WaitOf(row, columns));
        bool isBlank = columns.Abandoned.Length > 0 && row.Find(columns.Abandoned) is null;
        if (isBlank && row.Find(columns.Shares) is null)
            blanks.Add((row, columns, interval));
        else
            AddHangUps(row, columns, calls, interval.Wait);
    }

    public List<CountedInterval> Intervals()
    {
        SettleBlanks();

        // No share is above 1, so one number that is shows that all are percentages.
        bool arePercent = unscaled.Exists(entry => entry.Interval.Abandoned > entry.Interval.Calls);
        if (!arePercent)
            RefuseSmallPercentages();

        double scale = arePercent ? 100 : 1;
        List<CountedInterval> all = [.. intervals];
        foreach ((CountedInterval interval, _) in unscaled)
            all.Add(interval with { Abandoned = interval.Abandoned / scale });
        return all;
    }

    private static MmnGException Blank(string column) =>
        Problem.MissingValue.Error($"column {Wording.Quote(column)} is blank. Fill it in, or leave the row out.");

    private static bool ShowsCalls(PipedRow row, PatienceColumns columns) =>
        CountColumn.ShowsCalls(row.Number(columns.Answered), row.Number(columns.Abandoned), handleTime: null);

    private static bool StatesItsScale(PipedRow row, string column) =>
        CellText.Key(column).EndsWith("probability", StringComparison.Ordinal) || row.Text(column) is [.., '%'];

    private static double AbandonedOf(PipedRow row, double calls, PatienceColumns columns)
    {
        if (row.Text(columns.Abandoned) is [.., '%'])
            return calls * (row.Share(columns.Abandoned) ?? 0);
        return row.Number(columns.Abandoned)
            ?? calls - row.Number(columns.Answered)
            ?? calls * (row.Share(columns.Shares) ?? 0);
    }

    private PatienceColumns ColumnsOf(PipedRow row)
    {
        if (lastColumns?.Shape == row.Shape)
            return lastColumns;
        var columns = new PatienceColumns(row.Shape);
        string[] lacking = [.. columns.Lacking()];

        // A row without calls needs nothing else.
        if (lacking.Length > 0 && row.Number(columns.Volume) != 0)
            throw MissingInput.Columns(Problem.MissingColumn, row, lacking);
        lastColumns = lacking.Length == 0 ? columns : null;
        return columns;
    }

    private void SettleBlanks()
    {
        foreach ((PipedRow row, PatienceColumns columns, CountedInterval interval) in blanks)
        {
            try
            {
                if (hangUps.Blank == 0)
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
        foreach ((CountedInterval interval, string column) in unscaled)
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
        if (new QueueName(queue) == firstQueue)
            return;
        string message =
            $"The report has several queues, such as {Wording.Quote(firstQueue)} and {Wording.Quote(queue)}, "
            + $"and one patience was fitted to them all. For one each, pipe in one queue at a time.";
        warn(new("Queue", message));
    }

    private double WaitOf(PipedRow row, PatienceColumns columns)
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

    private void AddHangUps(PipedRow row, PatienceColumns columns, double calls, double wait)
    {
        if (row.Find(columns.HangUps) is not { Key: var column })
            throw Blank(columns.HangUps[0]);

        if (columns.Shares.Contains(column) && !StatesItsScale(row, column))
        {
            double number = row.Number(column) ?? 0;
            if (number > 100)
                throw MoreThan(calls);
            unscaled.Add((new(calls, calls * number, wait), column));
            return;
        }

        double abandoned = AbandonedOf(row, calls, columns);
        if (abandoned < 0 || abandoned > calls)
            throw MoreThan(calls);
        if (columns.Abandoned.Contains(column))
            hangUps.See(abandoned);
        intervals.Add(new(calls, abandoned, wait));
    }

    /// <summary>The columns that tell the patience. Of several, the first that has a value is used.</summary>
    private sealed class PatienceColumns(RowShape shape)
    {
        public RowShape Shape => shape;

        public string[] Volume { get; } =
        [
            .. Present(shape, ColumnNames.Count),
            .. shape.AllNamed(IntervalRole.Calls),
            .. shape.AllNamed(IntervalRole.CallsPerHour),
        ];

        public string[] Abandoned { get; } = shape.AllNamed(IntervalRole.Abandoned);

        public string[] Answered { get; } = shape.AllNamed(IntervalRole.Answered);

        public string[] Shares { get; } = IntervalVocabulary.AbandonShares(shape.Names);

        public string[] HangUps => [.. Abandoned, .. Answered, .. Shares];

        public PipedDuration[] Waits { get; } = [.. shape.AllNamed(IntervalRole.Wait).Select(shape.DurationOf)];

        public PipedDuration[] SpeedsOfAnswer { get; } =
        [.. shape.AllNamed(IntervalRole.SpeedOfAnswer).Select(shape.DurationOf)];

        /// <summary>What the report has no column for, each with its cure.</summary>
        public IEnumerable<string> Lacking()
        {
            if (Volume.Length == 0)
                yield return $"the calls offered ({shape.CureFor(IntervalRole.Calls, "Calls", "name one Calls")})";
            if (HangUps.Length == 0)
                yield return "the hang-ups (name one Abandoned or Answered)";
            if (Waits.Length + SpeedsOfAnswer.Length == 0)
                yield return "the mean wait (name one AverageWait or ASA)";
        }

        private static IEnumerable<string> Present(RowShape shape, string[] names) =>
            names.Where(name => shape.HasAny(name));
    }
}
