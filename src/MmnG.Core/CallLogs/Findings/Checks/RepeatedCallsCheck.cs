namespace MmnG;

internal sealed class RepeatedCallsCheck(CheckContext context) : Check(context)
{
    private readonly AffectedCalls repeats = new(context);
    private int sourceOfKept;

    public void Note(in LoggedCall repeat, in LoggedCall kept)
    {
        if (repeats.AddIfSelected(repeat))
            sourceOfKept = kept.Source;
    }

    public override CallLogFinding? Conclude() => repeats.Finding("RepeatedCalls", Severity.Warning, Message);

    private InvariantText Message()
    {
        bool isSameSource = sourceOfKept == repeats.Earliest.Source;
        string again = isSameSource ? "is there more than once" : $"is also in {Context.Sources.NameOf(sourceOfKept)}";
        return $"The log has {CheckContext.Count(repeats.Count, "repeat")} of calls that it already holds, and each "
            + $"call was counted once. For example, {repeats.Example} {again}. Look for a copied file or exports "
            + $"that overlap. If they are different calls, give -EveryRow.";
    }
}
