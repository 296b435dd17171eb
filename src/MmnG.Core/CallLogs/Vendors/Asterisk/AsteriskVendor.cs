namespace MmnG;

/// <summary>Asterisk's queue_log, as a file or exported from a database.</summary>
internal sealed class AsteriskVendor(ReadContext context) : Vendor(context)
{
    private static readonly HeaderlessFormat QueueLog = new(
        '|',
        ["time", "callid", "queuename", "agent", "event", "data"]
    );

    // Some of these, such as QUEUESTART, would pass for the name of a column.
    private static readonly string[] OwnEvents =
    [
        .. "QUEUESTART CONFIGRELOAD ENTERQUEUE CONNECT ABANDON SYSCOMPAT WITHDRAW AGENTDUMP".Split(' '),
        .. "EXITEMPTY EXITWITHKEY EXITWITHTIMEOUT RINGNOANSWER RINGCANCELED".Split(' '),
        .. "COMPLETEAGENT COMPLETECALLER TRANSFER BLINDTRANSFER ATTENDEDTRANSFER".Split(' '),
        .. "ADDMEMBER REMOVEMEMBER PAUSE UNPAUSE PAUSEALL UNPAUSEALL PENALTY RINGINUSE".Split(' '),
        .. "AGENTLOGIN AGENTLOGOFF AGENTCALLBACKLOGIN AGENTCALLBACKLOGOFF".Split(' '),
    ];

    // Calls go on from one rotated file into the next.
    private readonly AsteriskCalls calls = new(context);
    private readonly AsteriskMembers? members = context.Sink is ILoginSink sink ? new(context, sink) : null;

    public override string Name => "Asterisk";

    public override bool Fits(TableHead head) => head.HasColumns("callid", "queuename", "event");

    public override Layout CreateLayout(TableHead head)
    {
        WarnOfOutcomeOptions();
        return new AsteriskLayout(head, Context, calls, members, isFile: head.Names == QueueLog.Columns);
    }

    public override HeaderlessFormat? HeaderlessFormatOf(string line)
    {
        if (line.Split('|') is not [var time, _, _, _, var name, ..])
            return null;

        bool hasDate = StampText.TryRead(time, DateOrder.Unknown, out Stamp stamp) && stamp.HasDate;
        return hasDate && (OwnEvents.Contains(name) || LooksLikeEvent(name)) ? QueueLog : null;
    }

    public override void Flush()
    {
        calls.Flush();
        members?.Flush();
    }

    // Dialplans log events of their own, so any capitals will do, except the words of an ordinary table of calls.
    private static bool LooksLikeEvent(string name)
    {
        if (name.Length < 3 || !name.All(c => c is >= 'A' and <= 'Z' or '_') || name == "ABANDONED")
            return false;
        return ColumnVocabulary.RoleOf(name) is Role.None or Role.Answer or Role.Transfer or Role.AbandonedFlag;
    }
}
