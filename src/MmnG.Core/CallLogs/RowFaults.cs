namespace MmnG;

/// <summary>Why a row gave no call: it is unreadable, or a question about the whole log must be settled first.</summary>
internal sealed record RowFault(string Message, Problem Problem = Problem.InvalidRow, Question? Question = null);

/// <summary>Something that one cell cannot tell but the data as a whole may.</summary>
internal abstract class Question
{
    public abstract bool IsSettled { get; }

    /// <summary>How many piped rows may be held back for an answer.</summary>
    public virtual int MostRowsHeld => 50_000;

    public abstract void Observe(Row row);

    /// <summary>Settles the question on what was seen, or asks the user.</summary>
    public abstract void Conclude(string source);
}

/// <summary>Stops the read at an unreadable row or, with -SkipInvalid, counts it.</summary>
internal sealed class RowFaults(ReadContext context)
{
    private const int Examples = 3;

    private readonly List<string> examples = [];

    public long Skipped { get; private set; }

    public void Report(RowFault fault, Row row)
    {
        if (row.IsCutOff)
        {
            context.Observer.Warn(
                $"{row.Place}: the last line is unfinished, as when the file is still being written, and was left out."
            );
            return;
        }
        if (!context.Options.SkipInvalid)
            throw fault.Problem.Error($"{row.Place}: {fault.Message} Or pass over such rows with -SkipInvalid.");
        if (Skipped++ < Examples)
            examples.Add($"{row.Place}: {fault.Message}");
    }

    public void Summarize()
    {
        if (Skipped > 0)
            context.Observer.Warn(
                Invariant(
                    $"Skipped {Skipped} unreadable {(Skipped == 1 ? "row" : "rows")}, and read {context.Calls} calls. {string.Join(" ", examples)}"
                )
            );
    }
}
