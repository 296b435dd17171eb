namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Get, "MmnGPatienceFromReport")]
[OutputType(typeof(ReportPatience))]
public sealed class GetPatienceFromReportCommand : MmnGCommand
{
    private readonly List<ReportInterval> intervals = [];

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected override void Process()
    {
        foreach (PipedRow row in Rows(InputObject))
        {
            try
            {
                if (Read(row) is { } interval)
                    intervals.Add(interval);
            }
            catch (MmnGException error)
            {
                if (error.Problem == Problem.MissingColumn)
                    throw;
                WriteRowError(error, row);
            }
        }
    }

    private protected override void End() => WriteObject(ReportPatience.Fit(intervals));

    private static void Require(PipedRow row, string what, string[] columns, string cure)
    {
        if (columns.Length == 0)
            throw Problem.MissingColumn.Error($"The report has no column for {what}. Its columns are {row.Columns}. Name one {cure}.");
        if (row.Find(columns) is null)
            throw Problem.MissingValue.Error($"column {Wording.Quote(columns[0])} is blank. Fill it in, or leave the row out.");
    }

    private static double Abandoned(PipedRow row, double calls)
    {
        string[] counts = row.NamesLike("abandoned", "abandonedcalls", "callsabandoned"), answered = row.NamesLike("answered", "answeredcalls", "callsanswered", "handled");
        string[] shares = row.NamesLike("observedabandonprobability", "abandonprobability", "abandonedpercent", "abandonpercent", "percentabandoned", "abandonrate");
        Require(row, "the hang-ups", [.. counts, .. answered, .. shares], "Abandoned or Answered");
        double abandoned = (row.Text(counts) is [.., '%'] ? calls * row.Share(counts) : row.Number(counts)) ?? calls - row.Number(answered) ?? calls * row.Share(shares) ?? 0;
        return abandoned >= 0 && abandoned <= calls ? abandoned : throw Problem.InvalidValue.Error($"more calls were answered or abandoned than the {calls} that came. Correct the row.");
    }

    private ReportInterval? Read(PipedRow row)
    {
        string[] volume = row.NamesLike("calls", "offered", "callsoffered", "offeredcalls", "callsperhour");
        Require(row, "the calls offered", volume, "Calls");
        if (row.Number(volume) is not (> 0 and double calls))
            return null;

        string[] wait = row.NamesLike("observedaveragewaitseconds", "averagewaitseconds", "averagewait", "averagewaittime", "avgwait", "avgwaittime", "meanwait", "meanwaitseconds", "wait", "waitseconds");
        string[] speed = row.NamesLike("asa", "asaseconds", "observedaveragespeedofanswerseconds", "averagespeedofanswerseconds", "averagespeedofanswer", "avgspeedofanswer");
        Require(row, "the mean wait", [.. wait, .. speed], "AverageWait or ASA");
        if (row.Find(wait) is null)
            Warn(new("ASA", "The report has no mean wait of all callers, so ASA, that of the answered ones, was taken for it. The two differ where many hang up; a call log gives a better patience."));
        return new(calls, Abandoned(row, calls), row.Duration([.. wait, .. speed]) ?? 0);
    }
}
