namespace MmnG;

internal sealed class UtcStampsCheck(CheckContext context) : Check(context)
{
    private readonly AffectedCalls inUtc = new(context);
    private bool isRuledOut = context.Options.TimeZone is not null || !context.TimesOfDayMatter;

    [MethodImpl(Compilation.Hot)]
    public override void Observe(CallBatch calls)
    {
        for (int i = 0; i < calls.Count && !isRuledOut; i++)
        {
            // Beside other offsets, +00:00 is some place's winter time.
            if (calls[i].Offset == 0)
                inUtc.Add(calls[i]);
            else if (calls[i].Offset != Stamp.NoOffset)
                isRuledOut = true;
        }
    }

    public override CallLogFinding? Conclude()
    {
        if (isRuledOut)
            return null;

        return inUtc.Finding("UtcStamps", Severity.Warning, () =>
            $"The times of {CheckContext.Count(inUtc.Count, "call")} are in UTC, as for {inUtc.Example}, so days and "
            + $"hours may not be those of your clock. Give your zone, as in -TimeZone '{ExampleZone()}', or "
            + $"-TimeZone UTC to keep them."
        );
    }

    // Windows PowerShell knows only Windows' own names for zones.
    private static string ExampleZone() =>
        Environment.OSVersion.Platform == PlatformID.Win32NT ? "W. Europe Standard Time" : "Europe/Amsterdam";
}
