using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>Reads files and piped rows into a sink of calls. Both go through the same layouts, so both give the same answer.</summary>
internal sealed class LogReader
{
    private const int RowsBetweenReports = 1 << 14;

    private readonly ReadContext context;
    private readonly RowFaults faults;
    private readonly RecordFeed records;
    private DateOrder[]? orders;
    private (char? Delimiter, char Mark)[]? marks;
    private bool hasInput;

    public LogReader(LogOptions options, ICallSink sink, IRunObserver observer)
    {
        if (
            options.DateFormat?.FirstOrDefault(format => format.Contains('y') && !format.Contains('M')) is { } monthless
        )
            throw Problem.InvalidValue.Error(
                $"-DateFormat {Wording.Quote(monthless)} has no month: mm is minutes. Write the month as MM."
            );
        context = new(options, sink, observer);
        faults = new(context);
        records = new(context, faults);
    }

    public long SkippedRows => faults.Skipped;

    public long Calls => context.Calls;

    public ZoneClock? Zone => context.Zone;

    public void Read(IRecord record)
    {
        hasInput = true;
        records.Add(record);
    }

    /// <summary>Files are taken together, since one may settle the order of day and month, or the decimal mark, for another.</summary>
    public void Read(IReadOnlyList<string> paths)
    {
        foreach (string path in paths)
        {
            hasInput = true;
            using Table? table = LogFile.Open(path, context);
            if (table is null)
            {
                context.Observer.Warn($"'{path}' is empty.");
                continue;
            }
            Layout layout = Layout.For(table.Head, context);
            context.Observer.Explain($"{table.Head.Source}: {table.Description}; {layout.Description}.");
            ReadRows(table, layout, question => Settle(question, path, paths));
            layout.Finish();
        }
    }

    public void Finish()
    {
        records.Finish();
        context.Flush();
        faults.Summarize();
        if (!hasInput)
            throw Problem.NoInput.Error($"No log came in. Give -Path, or pipe in files or rows.");
    }

    /// <summary>For a result that is meaningless without calls.</summary>
    public void RequireCalls()
    {
        if (Calls == 0)
            throw Problem.NoInput.Error(
                $"The log has no calls to a queue{(SkippedRows > 0 ? " that could be read" : "")}. Check the file and the period exported; -Verbose shows how it was read."
            );
    }

    [MethodImpl(Compilation.Hot)]
    private void ReadRows(Table table, Layout layout, Action<Question> settle)
    {
        for (long rows = 1; table.Next(); rows++)
        {
            RowFault? fault = layout.Read(table);
            for (; fault?.Question is { } question; fault = layout.Read(table))
                settle(question);
            if (fault is not null)
                faults.Report(fault, table);
            if (rows % RowsBetweenReports == 0)
                Report(table);
        }
    }

    private void Report(Table table)
    {
        context.Observer.Cancellation.ThrowIfCancellationRequested();
        context.Observer.Progress($"Reading {table.Head.Source}", table.ShareRead);
    }

    // A second pass over the file answers the question, so no row has to be kept.
    private void Settle(Question question, string path, IReadOnlyList<string> paths)
    {
        IEnumerable<T> SettledElsewhere<T>(Func<CellReader, T> ask)
            where T : Question =>
            paths
                .Where(other => other != path)
                .Select(other => Survey(other, table => ask(Layout.For(table.Head, context).Cells)))
                .OfType<T>()
                .Where(shown => shown.IsSettled);

        Survey(path, _ => question);

        // The other files may answer, if they agree.
        if (question is StampCells { IsSettled: false } dates)
        {
            orders ??= [.. SettledElsewhere(cells => cells.Stamps).Select(shown => shown.Order).Distinct()];
            dates.Adopt(orders is [var only] ? only : DateOrder.Unknown);
        }
        else if (question is DecimalMarkQuestion { IsSettled: false } mark)
        {
            marks ??=
            [
                .. SettledElsewhere(cells => cells.DecimalMark)
                    .Select(shown => (shown.Delimiter, shown.Mark))
                    .Distinct(),
            ];
            mark.Mark = Array.FindAll(marks, shown => shown.Delimiter == mark.Delimiter) is [var only]
                ? only.Mark
                : '\0';
        }
        question.Conclude($"'{path}'");
    }

    private Question? Survey(string path, Func<Table, Question> ask)
    {
        using Table? table = LogFile.Open(path, context);
        if (table is null)
            return null;
        Question question = ask(table);
        for (long rows = 1; !question.IsSettled && table.Next(); rows++)
        {
            question.Observe(table);
            if (rows % RowsBetweenReports == 0)
                Report(table);
        }
        return question;
    }
}
