namespace MmnG;

/// <summary>What each column of an interval table is used for. −1 is none.</summary>
internal sealed class IntervalColumns
{
    // Other cmdlets read these names too, and would set them against the ones that are emitted.
    private static readonly HashSet<string> NeverCarried = new(
        [.. typeof(TableInterval).GetProperties().Select(own => own.Name), "HandleTime", "AHT", "Offered", "Interval"],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly ColumnChooser chooser;

    public IntervalColumns(TableHead head, IntervalTableOptions options)
    {
        chooser = new(head, options);
        int[] days = options.CallsColumn is null ? DayNames.InHeader(head.Names, options) : [];
        Days = days.Length > 1 || chooser.Free(IntervalRole.Calls).Length == 0 ? days : [];
        bool isGrid = Days.Length > 0;
        if (isGrid)
            TakeDays(head);
        else if (options.CallsColumn is null)
            chooser.RefuseCallLog(hasVolume: chooser.Free(IntervalRole.Calls).Length > 0);

        Time = new(head, chooser, options, isGrid);
        Queue = chooser.One(IntervalRole.Queue, options.QueueColumn, nameof(options.QueueColumn));
        Handle = HandleColumns(options);
        if (!isGrid)
            ChooseFigures(head, options);
        if (isGrid && Time.Clock < 0)
            chooser.Miss("the times of the grid (name it with -StartColumn)");
        chooser.RequireNoneMissing();

        // What else a grid has at its edges belongs to the whole week, not to one of its days.
        Carried = isGrid ? [] : [.. Enumerable.Range(0, head.Names.Length).Where(column => IsCarried(head, column))];
    }

    /// <summary>The columns of a grid, whose cells are calls; none in a table of a row an interval.</summary>
    public int[] Days { get; }

    public TimeColumns Time { get; }

    public int Queue { get; }

    public int[] Handle { get; }

    public int Calls { get; private set; } = -1;

    public int Answered { get; private set; } = -1;

    public int Abandoned { get; private set; } = -1;

    /// <summary>Only under the name that Measure-MmnGInterval gives it.</summary>
    public int AbandonShare { get; private set; } = -1;

    public int Agents { get; private set; } = -1;

    public int Wait { get; private set; } = -1;

    public int SpeedOfAnswer { get; private set; } = -1;

    public int[] Carried { get; }

    public int LeastWidth => chooser.Taken.Max() + 1;

    public string Description => chooser.Description;

    private bool IsCarried(TableHead head, int column) =>
        head.Names[column].Length > 0 && !chooser.Taken.Contains(column) && !NeverCarried.Contains(head.Names[column]);

    private void TakeDays(TableHead head)
    {
        for (int column = Days[0]; column <= Days.Max(); column++)
        {
            string name = head.Names[column];
            if (Days.Contains(column))
            {
                chooser.Take(IntervalRole.Calls, column);
            }
            else if (head.Values(column).Any() && !TotalLabels.IsPossible(name))
            {
                throw Problem.AmbiguousColumn.Error(
                    $"In {head.Source}, column {Wording.Quote(name)} stands among the days of a grid, but is no date "
                        + $"or weekday. Correct its name, or remove it."
                );
            }
        }
    }

    private void ChooseFigures(TableHead head, IntervalTableOptions options)
    {
        const string ShareName = nameof(TableInterval.ObservedAbandonProbability);
        AbandonShare = Array.FindIndex(head.Names, name => CellText.Is(name, ShareName));
        Calls = chooser.One(IntervalRole.Calls, options.CallsColumn, nameof(options.CallsColumn));
        if (Calls < 0 && options.CallsColumn is null)
            chooser.Miss("the calls offered (name it with -CallsColumn, or give a call log to Measure-MmnGInterval)");
        Answered = chooser.One(IntervalRole.Answered, options.AnsweredColumn, nameof(options.AnsweredColumn));
        Abandoned = chooser.One(IntervalRole.Abandoned, options.AbandonedColumn, nameof(options.AbandonedColumn));
        Agents = chooser.One(IntervalRole.Agents, options.AgentsColumn, nameof(options.AgentsColumn));
        Wait = chooser.One(IntervalRole.Wait, options.WaitColumn, nameof(options.WaitColumn));
        SpeedOfAnswer = chooser.One(IntervalRole.SpeedOfAnswer, null, null);
    }

    private int[] HandleColumns(IntervalTableOptions options)
    {
        const string Option = nameof(options.HandleTimeColumn);
        if (options.HandleTimeColumn is { } named)
            return [.. named.Select(name => chooser.One(IntervalRole.HandleTime, name, Option))];
        if (chooser.One(IntervalRole.HandleTime, null, Option) is >= 0 and var whole)
            return [whole];

        // Hold and wrap-up without the talk are no handle time.
        if (chooser.Free(IntervalRole.Talk).Length == 0)
            return [];
        IntervalRole[] parts = [IntervalRole.Talk, IntervalRole.Hold, IntervalRole.WrapUp];
        return [.. parts.Select(part => chooser.One(part, null, Option)).Where(column => column >= 0)];
    }
}
