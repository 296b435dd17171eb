namespace MmnG;

internal sealed class NoAgentsCheck(CheckContext context) : Check(context)
{
    private bool isRuledOut = !context.Reads.HasFlag(CallFields.Agent);
    private long answered;

    [MethodImpl(Compilation.Hot)]
    public override void Observe(CallBatch calls)
    {
        for (int i = 0; i < calls.Count && !isRuledOut; i++)
        {
            isRuledOut = calls[i].Agent is not null;
            answered += calls[i].Outcome == Outcome.Served ? 1 : 0;
        }
    }

    public override CallLogFinding? Conclude()
    {
        if (isRuledOut || answered == 0)
            return null;

        return new(
            "NoAgents",
            Severity.Information,
            answered,
            [],
            $"No agent is named for any of {CheckContext.Count(answered, "answered call")}. Staffing works without "
                + $"them, but Measure-MmnGModelFit needs them to check the model against your past. If a column "
                + $"names the agent, give -AgentColumn."
        );
    }
}
