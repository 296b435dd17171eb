namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Get, "MmnGPatienceFromReport")]
[OutputType(typeof(ReportPatience))]
public sealed class GetPatienceFromReportCommand : MmnGCommand
{
    private readonly List<ReportInterval> intervals = [];

    // Rows whose hang-ups are a bare number under a name such as Abandoned%. The column as a whole tells 0.5 from 0.5%.
    private readonly List<(ReportInterval Interval, string Column)> unscaled = [];
    private string? firstQueue;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected override void Process()
    {
        foreach (PipedRow row in Rows(InputObject))
        {
            try
            {
                Read(row);
            }
            catch (MmnGException error)
            {
                if (error.Problem == Problem.MissingColumn)
                    throw;
                WriteRowError(error, row);
            }
        }
    }

    private protected override void End()
    {
        bool arePercent = unscaled.Exists(entry => entry.Interval.Abandoned > entry.Interval.Calls);
        if (
            !arePercent
            && unscaled
                .Find(entry => entry.Interval.Abandoned > 0 && PipedRow.KeyOf(entry.Column).Contains("percent"))
                .Column
                is { } column
        )
            throw Problem.AmbiguousNumber.Error(
                $"No number under {Wording.Quote(column)} is above 1, so 0.5 could be 0.5% or a half. Write them with %, or name the column AbandonProbability if they are shares."
            );
        WriteObject(
            ReportPatience.Fit([
                .. intervals,
                .. unscaled.Select(entry =>
                    entry.Interval with
                    {
                        Abandoned = entry.Interval.Abandoned / (arePercent ? 100 : 1),
                    }
                ),
            ])
        );
    }

    private static void Require(PipedRow row, string what, string[] columns, string cure)
    {
        if (columns.Length == 0)
            throw Problem.MissingColumn.Error(
                $"The report has no column for {what}. Its columns are {row.Columns}. Name one {cure}."
            );
        if (row.Find(columns) is null)
            throw Problem.MissingValue.Error(
                $"column {Wording.Quote(columns[0])} is blank. Fill it in, or leave the row out."
            );
    }

    private static MmnGException MoreThan(double calls) =>
        Problem.InvalidValue.Error(
            $"more calls were answered or abandoned than the {calls} that came. Correct the row."
        );

    private void Add(PipedRow row, double calls, double wait)
    {
        string[] counts = row.NamesLike("abandoned", "abandonedcalls", "callsabandoned"),
            answered = row.NamesLike("answered", "answeredcalls", "callsanswered", "handled");
        string[] shares = row.NamesLike(
            "observedabandonprobability",
            "abandonprobability",
            "abandonedpercent",
            "abandonpercent",
            "percentabandoned",
            "abandonrate"
        );
        Require(row, "the hang-ups", [.. counts, .. answered, .. shares], "Abandoned or Answered");
        if (
            row.Find([.. counts, .. answered]) is null
            && row.Find(shares)?.Key is { } column
            && !CellText.Key(column).EndsWith("probability", StringComparison.Ordinal)
            && row.Text(column) is not [.., '%']
        )
        {
            double number = row.Number(column) ?? 0;
            unscaled.Add((new(calls, calls * (number <= 100 ? number : throw MoreThan(calls)), wait), column));
            return;
        }
        double abandoned = (row.Text(counts) is [.., '%'] ? calls * row.Share(counts) : row.Number(counts))
            ?? calls - row.Number(answered)
            ?? calls * row.Share(shares)
            ?? 0;
        intervals.Add(new(calls, abandoned >= 0 && abandoned <= calls ? abandoned : throw MoreThan(calls), wait));
    }

    private void Read(PipedRow row)
    {
        string[] volume = row.NamesLike("calls", "offered", "callsoffered", "offeredcalls", "callsperhour");
        Require(row, "the calls offered", volume, "Calls");
        if (row.Number(volume) is not (> 0 and double calls))
            return;
        if (row.Queue is { } queue && !CellText.Is(queue, firstQueue ??= queue))
            Warn(
                new(
                    "Queue",
                    $"The report has several queues, such as {Wording.Quote(firstQueue)} and {Wording.Quote(queue)}, and one patience was fitted to them all. For one each, pipe in one queue at a time."
                )
            );

        string[] wait = row.NamesLike(
            "observedaveragewaitseconds",
            "averagewaitseconds",
            "averagewait",
            "averagewaittime",
            "avgwait",
            "avgwaittime",
            "meanwait",
            "meanwaitseconds",
            "wait",
            "waitseconds"
        );
        string[] speed = row.NamesLike(
            "asa",
            "asaseconds",
            "observedaveragespeedofanswerseconds",
            "averagespeedofanswerseconds",
            "averagespeedofanswer",
            "avgspeedofanswer"
        );
        Require(row, "the mean wait", [.. wait, .. speed], "AverageWait or ASA");
        if (row.Find(wait) is null)
            Warn(
                new(
                    "ASA",
                    "The report has no mean wait of all callers, so ASA, that of the answered ones, was taken for it. The two differ where many hang up; a call log gives a better patience."
                )
            );
        Add(row, calls, row.Duration([.. wait, .. speed]) ?? 0);
    }
}
