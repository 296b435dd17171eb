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
        bool hasVolume = chooser.Free(IntervalRole.Calls, IntervalRole.CallsPerHour).Length > 0;
        bool lacksVolume = options.CallsColumn is null && !hasVolume;
        int[] times = lacksVolume ? GridTimes.InHeader(head.Names) : [];
        HasTimesAcross = times.Length > 0;
        HasDaysAcross = !HasTimesAcross && days.Length > (lacksVolume ? 0 : 1);
        Grid = HasDaysAcross ? days : times;
        bool isGrid = Grid.Length > 0;
        if (lacksVolume && !isGrid)
            RefuseDatesWithoutYear(head);
        if (isGrid)
            TakeGrid(head);
        else if (options.CallsColumn is null)
            chooser.RefuseCallLog(hasVolume);

        Time = new(head, chooser, options, isGrid, HasDaysAcross);
        Queue = chooser.One(IntervalRole.Queue, options.QueueColumn, nameof(options.QueueColumn));
        Handle = HandleColumns(options);
        if (!isGrid)
            ChooseFigures(head, options);
        if (HasTimesAcross && (Time.Clock >= 0 || (Time.Date < 0 && Time.Weekday < 0)))
            chooser.Miss("the dates or weekdays of the grid (put them in its first column)");
        if (HasDaysAcross && Time.Clock < 0)
            chooser.Miss("the times of the grid (name it with -StartColumn)");
        chooser.RequireNoneMissing();

        // What else a grid has at its edges belongs to the whole week, not to one of its days.
        Carried = isGrid ? [] : [.. Enumerable.Range(0, head.Names.Length).Where(column => IsCarried(head, column))];
    }

    /// <summary>The columns of a grid, whose cells are calls; none in a table of a row an interval.</summary>
    public int[] Grid { get; }

    public bool HasDaysAcross { get; }

    public bool HasTimesAcross { get; }

    /// <summary>Avaya CMS and others report the answered and the abandoned calls, but not their sum.</summary>
    public bool SumsOutcomes => Calls < 0 && Answered >= 0 && Abandoned >= 0;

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

    public IReadOnlyCollection<int> Taken => chooser.Taken;

    public string Description => chooser.Description;

    private static void RefuseDatesWithoutYear(TableHead head)
    {
        if (Array.FindAll(head.Names, DayNames.LacksYear) is [var first, _, ..])
        {
            throw Problem.MissingColumn.Error(
                $"In {head.Source}, the columns are headed by dates without a year, such as {Wording.Quote(first)}. "
                    + $"Write them in full, as in 2026-03-02, or as weekdays alone."
            );
        }
    }

    private bool IsCarried(TableHead head, int column) =>
        head.Names[column].Length > 0 && !chooser.Taken.Contains(column) && !NeverCarried.Contains(head.Names[column]);

    private void TakeGrid(TableHead head)
    {
        for (int column = Grid[0]; column <= Grid.Max(); column++)
        {
            string name = head.Names[column];
            if (Grid.Contains(column))
            {
                chooser.Take(IntervalRole.Calls, column);
            }
            else if (head.Values(column).Any() && !TotalLabels.IsPossible(name))
            {
                throw Problem.AmbiguousColumn.Error(
                    $"In {head.Source}, column {Wording.Quote(name)} stands among the columns of a grid, but is no "
                        + $"date, weekday or time. Correct its name, or remove it."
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
            Calls = chooser.One(IntervalRole.CallsPerHour, null, nameof(options.CallsColumn));
        Answered = chooser.One(IntervalRole.Answered, options.AnsweredColumn, nameof(options.AnsweredColumn));
        Abandoned = chooser.One(IntervalRole.Abandoned, options.AbandonedColumn, nameof(options.AbandonedColumn));
        if (Calls < 0 && options.CallsColumn is null && !SumsOutcomes)
            chooser.Miss("the calls offered (name it with -CallsColumn, or give a call log to Measure-MmnGInterval)");
        Agents = chooser.One(IntervalRole.Agents, options.AgentsColumn, nameof(options.AgentsColumn));
        Wait = chooser.One(IntervalRole.Wait, options.WaitColumn, nameof(options.WaitColumn));
        SpeedOfAnswer = chooser.One(IntervalRole.SpeedOfAnswer, null, null);

        // Such a sum may leave out the hang-ups, so it is read only when asked for in so many words.
        if (Wait < 0 && chooser.Free(IntervalRole.SummedWait) is [var sum])
            Wait = IntervalVocabulary.NamesSumForCertain(head.Names[sum]) ? chooser.Take(IntervalRole.Wait, sum) : -1;
    }

    private int[] HandleColumns(IntervalTableOptions options)
    {
        const string Option = nameof(options.HandleTimeColumn);
        if (options.HandleTimeColumn is { } named)
            return [.. named.Select(name => chooser.One(IntervalRole.HandleTime, name, Option))];
        if (chooser.One(IntervalRole.HandleTime, null, Option) is >= 0 and var whole)
            return [whole];

        int MeanOrSum(IntervalRole mean, IntervalRole sum) =>
            chooser.One(chooser.Free(mean).Length > 0 ? mean : sum, null, Option);

        bool hasTalk = chooser.Free(IntervalRole.Talk).Length > 0;
        if (!hasTalk && chooser.One(IntervalRole.SummedHandleTime, null, Option) is >= 0 and var summed)
            return [summed];

        // Hold and wrap-up without the talk are no handle time.
        int talk = MeanOrSum(IntervalRole.Talk, IntervalRole.SummedTalk);
        if (talk < 0)
            return [];
        int hold = MeanOrSum(IntervalRole.Hold, IntervalRole.SummedHold);
        int wrapUp = MeanOrSum(IntervalRole.WrapUp, IntervalRole.SummedWrapUp);
        return Array.FindAll([talk, hold, wrapUp], column => column >= 0);
    }
}
