namespace MmnG.Commands;

/// <summary>Collects the calls, hang-ups and mean wait of each row of a phone system's interval report.</summary>
internal sealed class ReportIntervalBinder(Action<RunWarning> warn)
{
    private readonly List<ReportInterval> intervals = [];

    // Rows whose hang-ups are a bare number under a name such as Abandoned%. Only the whole column tells 0.5 from 0.5%.
    private readonly List<(ReportInterval Interval, string Column)> unscaled = [];
    private string? firstQueue;

    public void Add(PipedRow row)
    {
        string[] volume = row.NamesLike(ColumnNames.ReportKeys.Volume);
        Require(row, "the calls offered", volume, "Calls");
        double calls = row.Number(volume) ?? 0;
        if (calls == 0)
            return;
        WarnOfSeveralQueues(row);
        AddHangUps(row, calls, WaitOf(row));
    }

    public List<ReportInterval> Intervals()
    {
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

    private static void Require(PipedRow row, string what, string[] columns, string cure)
    {
        if (columns.Length == 0)
        {
            throw Problem.MissingColumn.Error(
                $"The report has no column for {what}. Its columns are {row.Columns}. Name one {cure}."
            );
        }

        if (row.Find(columns) is null)
        {
            throw Problem.MissingValue.Error(
                $"column {Wording.Quote(columns[0])} is blank. Fill it in, or leave the row out."
            );
        }
    }

    private static MmnGException MoreThan(double calls) =>
        Problem.InvalidValue.Error(
            $"more calls were answered or abandoned than the {calls} that came. Correct the row."
        );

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

    private double WaitOf(PipedRow row)
    {
        string[] ofAll = row.NamesLike(ColumnNames.ReportKeys.Wait);
        string[] either = [.. ofAll, .. row.NamesLike(ColumnNames.ReportKeys.SpeedOfAnswer)];
        Require(row, "the mean wait", either, "AverageWait or ASA");
        if (row.Find(ofAll) is null)
        {
            const string Message =
                "The report has no mean wait of all callers, so ASA, that of the answered ones, was taken for it. "
                + "The two differ where many hang up; a call log gives a better patience.";
            warn(new("ASA", Message));
        }
        return row.Duration(either) ?? 0;
    }

    private void AddHangUps(PipedRow row, double calls, double wait)
    {
        string[] counts = row.NamesLike(ColumnNames.ReportKeys.Abandoned);
        string[] answered = row.NamesLike(ColumnNames.ReportKeys.Answered);
        string[] shares = row.NamesLike(ColumnNames.ReportKeys.AbandonedShare);
        Require(row, "the hang-ups", [.. counts, .. answered, .. shares], "Abandoned or Answered");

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
        intervals.Add(new(calls, abandoned, wait));
    }
}
