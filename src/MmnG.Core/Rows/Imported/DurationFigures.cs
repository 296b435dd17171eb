namespace MmnG;

/// <summary>Makes the handle times and waits of one table means, where its columns hold sums.</summary>
internal sealed class DurationFigures(TableHead head, IntervalColumns columns, TableContext context)
{
    private const double ShortestUsualCall = 30;
    private const double LongestUsualCall = 1200;
    private const int FewestRowsOfATrend = 4;

    // Dividing a sum by its calls takes away most of its spread. Dividing a mean adds to it.
    private const double SpreadLeftOfASum = 0.25;
    private const double SpreadLeftOfAMean = 2;

    /// <summary>Once the counts are settled.</summary>
    public void Settle(List<TableInterval> rows)
    {
        if (columns.Handle.Length > 0)
        {
            SettleHandleTime(rows);
            WarnOfUnit(rows);
        }
        if (columns.Wait >= 0)
            SettleWait(rows);
    }

    private static double? Handled(TableInterval row) => row.Answered ?? row.Calls - (row.Abandoned ?? 0);

    private static double? PerCall(double? sum, double? calls) => calls > 0 ? sum / calls : null;

    private static double Variance(double[] values)
    {
        double mean = values.Average();
        return values.Average(value => (value - mean) * (value - mean));
    }

    /// <summary>The seconds of one call if the figures behave like sums, and else null.</summary>
    private static double? ShareOfSum(IEnumerable<(double? Seconds, double? Calls)> figures, double shortest)
    {
        (double Seconds, double Calls)[] known =
        [
            .. figures.Where(row => row is (> 0, > 0)).Select(row => (row.Seconds!.Value, row.Calls!.Value)),
        ];
        if (known.Length == 0)
            return null;

        double mean = known.Average(row => row.Seconds);
        double each = mean / known.Average(row => row.Calls);
        bool isTooLong = mean > LongestUsualCall && each >= shortest && each <= LongestUsualCall;

        double spread = Variance([.. known.Select(row => Math.Log(row.Seconds))]);
        double spreadLeft = Variance([.. known.Select(row => Math.Log(row.Seconds / row.Calls))]);
        bool hasTrend = known.Length >= FewestRowsOfATrend;
        if (hasTrend && spreadLeft > SpreadLeftOfAMean * spread)
            return null;

        bool followsCalls = hasTrend && spreadLeft < SpreadLeftOfASum * spread;
        return isTooLong || (followsCalls && each >= shortest) ? each : null;
    }

    private void SettleHandleTime(List<TableInterval> rows)
    {
        string[] names = Array.ConvertAll(columns.Handle, column => head.Names[column]);
        bool[] areSums = Array.ConvertAll(names, IntervalVocabulary.NamesSum);
        double? ShareOfPart(int part) =>
            ShareOfSum(rows.Select(row => (row.HandleParts[part], Handled(row))), part == 0 ? ShortestUsualCall : 0);

        // "Total handle time" may also be the talk, hold and wrap-up of one call together.
        if (areSums[0] && !IntervalVocabulary.NamesSumForCertain(names[0], head) && ShareOfPart(0) is null)
        {
            context.WarnOnce(
                "SummedHandleTime",
                $"{Place(names[0])} could be the sum over an interval's calls or the time of one call, so the handle "
                    + "time is left empty. Put Sum or Avg in its name."
            );
            return;
        }

        for (int part = 0; part < names.Length; part++)
            WarnOfUnnamedSum(names[part], ShareOfPart(part));
        if (areSums.Contains(true) && columns.Answered < 0)
            WarnOfDivisor(names[Array.IndexOf(areSums, true)]);

        // Wrap-up alone, where the talk is blank, is no handle time.
        foreach (TableInterval row in rows)
        {
            double?[] means = [.. row.HandleParts.Select((time, i) => areSums[i] ? PerCall(time, Handled(row)) : time)];
            row.HandleTimeSeconds = means[0] is null ? null : means.Sum();
        }
    }

    private void SettleWait(List<TableInterval> rows)
    {
        string name = head.Names[columns.Wait];
        if (!IntervalVocabulary.NamesSum(name))
        {
            WarnOfUnnamedWaitSum(name, rows);
            return;
        }

        foreach (TableInterval row in rows)
            row.ObservedAverageWaitSeconds = PerCall(row.ObservedAverageWaitSeconds, row.Calls);
        context.WarnOnce(
            "SummedWait",
            $"{Place(name)} was taken for the sum of all callers' waits, hang-ups included, and divided by the calls "
                + "offered. If it is a mean, put Avg in its name."
        );
    }

    // Mean waits rise with the calls too, so only their size tells.
    private void WarnOfUnnamedWaitSum(string name, List<TableInterval> rows)
    {
        if (rows.Average(row => row.ObservedAverageWaitSeconds) > LongestUsualCall / 2)
            WarnOfUnnamedSum(name, ShareOfSum(rows.Select(row => (row.ObservedAverageWaitSeconds, row.Calls)), 0));
    }

    // Cisco and Five9 call the sum over an interval's calls "Handle Time".
    private void WarnOfUnnamedSum(string name, double? each)
    {
        if (each is null || IntervalVocabulary.NamesMean(name) || IntervalVocabulary.NamesSum(name))
            return;

        string message = Invariant(
            $"{Place(name)} looks like the sum over an interval's calls, about {each:0} s each, but was read as the "
                + $"time of one call. If it is a sum, put Sum in its name to have it divided. If not, put Avg there."
        );
        context.WarnOnce("UnnamedSum " + name, message);
    }

    private void WarnOfDivisor(string name) =>
        context.WarnOnce(
            "SumWithoutAnswered",
            $"{Place(name)} is a sum, but no column of answered calls was found. It was divided by the calls offered, "
                + "less any abandoned, which is too short a time if fewer were handled. Give -AnsweredColumn."
        );

    private void WarnOfUnit(List<TableInterval> rows)
    {
        double mean = rows.Select(row => row.HandleTimeSeconds).Where(time => time > 0).Average() ?? 0;
        if (HandleTimeUnit.IsSuspect(mean))
        {
            string column = head.Names[columns.Handle[0]];
            context.WarnOnce("DurationUnit", HandleTimeUnit.Warning($"In {head.Source}", column, mean));
        }
    }

    private string Place(string name) => $"In {head.Source}, column {Wording.Quote(name)}";
}
