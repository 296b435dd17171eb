namespace MmnG;

/// <summary>Chooses the columns of one interval table, and remembers which are taken and which are missing.</summary>
internal sealed class ColumnChooser
{
    private readonly TableHead head;
    private readonly ColumnFinder finder;
    private readonly HashSet<int> reserved;
    private readonly ColumnOption[] columnOptions;
    private readonly HashSet<string> consulted = [];
    private readonly List<string> missing = [];
    private readonly List<string> choices = [];

    public ColumnChooser(TableHead head, IntervalTableOptions options)
    {
        this.head = head;
        finder = new(head);
        columnOptions = options.ColumnOptions();
        reserved = [.. options.NamedColumns().SelectMany(finder.Like)];
    }

    public HashSet<int> Taken { get; } = [];

    public string Description => string.Join(", ", choices);

    /// <summary>The columns with a role that are neither taken nor named by an option.</summary>
    public int[] Free(params IntervalRole[] roles) =>
        [
            .. roles.SelectMany(role =>
                Enumerable
                    .Range(0, head.Names.Length)
                    .Where(column => !Taken.Contains(column) && !reserved.Contains(column))
                    .Where(column => IntervalVocabulary.RoleOf(head.Names[column]) == role)
            ),
        ];

    /// <summary>The column that the option names, else the preferred one with the role, else −1.</summary>
    public int One(IntervalRole role, string? given, string? option)
    {
        if (given is not null)
            return Take(role, Named(given, option!));

        int[] free = Free(role);
        string[] best = IntervalVocabulary.Preferred(free.Select(column => head.Names[column]), role);
        if (best.Length > 1)
        {
            string cure = option is null ? "Rename all but one" : $"Choose with -{option}";
            if (best.Distinct().Count() == 1)
                cure = "Rename all but one or, if they belong to different days or queues, make a row for each";
            throw Problem.AmbiguousColumn.Error(
                $"In {head.Source}, more than one column could be meant: {Wording.List(best)}. {cure}."
            );
        }
        return best.Length == 0 ? -1 : Take(role, free.First(column => head.Names[column] == best[0]));
    }

    public int Named(string name, string option)
    {
        consulted.Add(option);
        if (finder.Like(name).Length > 0)
            return finder.Named(name, option);
        Miss($"{Wording.Quote(name)}, which -{option} names");
        return -1;
    }

    public int Take(IntervalRole role, int column)
    {
        if (column >= 0 && Taken.Add(column))
            choices.Add($"{role} from {Wording.Quote(head.Names[column])}");
        return column;
    }

    public void Miss(string what) => missing.Add(what);

    public void RequireNoneMissing()
    {
        if (missing.Count == 0)
        {
            RefuseUnusedOptions();
            return;
        }
        if (head.Names is [var only] && only.IndexOfAny([';', ',', '\t', '|']) >= 0)
        {
            throw Problem.MissingColumn.Error(
                $"In {head.Source}, the only column is {Wording.Quote(only)}, which is several names in one. Give the "
                    + $"file's -Path, or its -Delimiter to Import-Csv. If each line is one cell or stands in quotes, "
                    + $"split it with Excel's Text to Columns."
            );
        }

        throw Problem.MissingColumn.Error(
            $"In {head.Source}, there is no column for {string.Join("; nor for ", missing)}. "
                + $"The columns are {Wording.List(head.Names)}."
        );
    }

    /// <summary>A row a call has an outcome in words, or the marks of a call and no volume.</summary>
    public void RefuseCallLog(bool hasVolume)
    {
        bool IsInWords(int column) => head.Values(column).Any(value => char.IsLetter(value[0]));

        bool hasId = head.Names.Any(name => NameWords.Of(name) is ["call" or "contact" or "conversation", "id"]);
        bool hasOutcome = finder.All(Role.Outcome).Any(IsInWords);
        bool hasCallMarks = hasId || finder.All(Role.Arrival, Role.Agent).Length > 0;
        bool isQueueLog = head.Delimiter == '|' && NumberText.Read(head.Names[0]).IsNumber;
        bool isLog = hasVolume
            ? hasOutcome && finder.All(Role.Wait).Length > 0 && hasCallMarks
            : hasOutcome || isQueueLog || hasId;
        if (isLog)
        {
            throw Problem.MissingColumn.Error(
                $"The rows of {head.Source} look like single calls, not like intervals: the columns are "
                    + $"{Wording.List(head.Names)}. Count a call log into intervals with Measure-MmnGInterval. "
                    + $"If they are intervals, name the volume with -CallsColumn."
            );
        }
    }

    private void RefuseUnusedOptions()
    {
        foreach (ColumnOption option in columnOptions)
        {
            int[] named = [.. option.Columns.Select(name => finder.Named(name, option.Name))];
            if (!consulted.Contains(option.Name))
                throw option.WithoutEffect(head, "a grid gives only the calls of each interval");
            if (!named.Any(Taken.Contains))
                throw option.WithoutEffect(head, $"nothing in {Wording.List(option.Columns)} can be used for it");
        }
    }
}
