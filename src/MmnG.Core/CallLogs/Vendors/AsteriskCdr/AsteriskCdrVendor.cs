namespace MmnG;

/// <summary>The call detail records of Asterisk and FreePBX.</summary>
internal sealed class AsteriskCdrVendor(ReadContext context) : Vendor(context)
{
    private readonly CdrCalls calls = new(context);

    public override string Name => "AsteriskCdr";

    public override bool Fits(TableHead head) =>
        (IsHeader(head.Names) && !NamesAddedWait(head)) || MasterFile.ColumnsOf(head.Names) is not null;

    public override Layout CreateLayout(TableHead head)
    {
        if (MasterFile.ColumnsOf(head.Names) is not null)
        {
            throw Problem.MissingColumn.Error(
                $"There is no header in {head.Source}, whose rows look like Asterisk's Master.csv. "
                    + $"Give that file, as CSV with no title above its rows, by -Path and with -Format AsteriskCdr."
            );
        }
        if (MasterFile.Supplied(head.Names) && Context.Options.Format is null)
        {
            throw Problem.MissingColumn.Error(
                $"{head.Source} has no header line, and looks like Asterisk's Master.csv. "
                    + $"If it is, give -Format AsteriskCdr."
            );
        }

        WarnOfOutcomeOptions();
        return new CdrLayout(head, Context, calls);
    }

    public override HeaderlessFormat? HeaderlessFormatOf(string line) => MasterFile.FormatOf(line);

    // One export leaves the caller unquoted, as in "Name" <201>.
    public override bool HasStrayQuotes(string[] names) => IsHeader(names);

    public override void Flush() => calls.Flush();

    private static bool IsHeader(string[] names)
    {
        var head = new TableHead("", names, []);
        bool hasStart = head.HasColumns("calldate") || head.HasColumns("start");
        return hasStart && head.HasColumns("lastapp", "duration", "billsec", "disposition");
    }

    // Records to which the user has added a wait are a table of one call a row.
    private bool NamesAddedWait(TableHead head) =>
        Context.Options.WaitColumn is { } wait
        && head.HasColumns(wait)
        && CellText.Key(wait) is not ("duration" or "billsec");
}
