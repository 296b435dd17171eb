namespace MmnG;

internal enum StaffColumn
{
    Name,
    People,
    Days,
    Hours,
    BreakMinutes,
    EarliestStart,
    LatestEnd,
    DaysOff,
    Team,
}

/// <summary>The header of a staff table. A column that may hold a rule is understood or refused, never ignored.</summary>
internal sealed class StaffColumns
{
    private const string All = "Name, People, Days, Hours, BreakMinutes, EarliestStart, LatestEnd, DaysOff and Team";

    private static readonly Dictionary<StaffColumn, string[]> Spellings = new()
    {
        [StaffColumn.Name] = Words("name names fullname person agent agentname employee employeename"),
        [StaffColumn.People] = Words("people persons headcount count numberofpeople"),
        [StaffColumn.Days] = Words("days workdays workingdays daysperweek daysaweek daysweek"),
        [StaffColumn.Hours] = Words("hours hoursperday hoursaday hoursday hourspershift shifthours shiftlength"),
        [StaffColumn.BreakMinutes] = Words("breakminutes break breakmin breakmins breaklength lunchminutes"),
        [StaffColumn.EarliestStart] = Words("earlieststart earliest earlieststarttime"),
        [StaffColumn.LatestEnd] = Words("latestend latestendtime latestfinish"),
        [StaffColumn.DaysOff] = Words("daysoff dayoff offdays"),
        [StaffColumn.Team] = Words("team teamname"),
    };

    private static readonly string[] RuleWords =
    [
        .. Words("off leave holiday holidays vacation absent absence available availability unavailable day days"),
        .. Words("break breaks lunch pause start end finish earliest latest from until hour hours shift teams"),
    ];

    private static readonly string[] Remarks = Words("id no note notes comment comments remark remarks email phone");

    private readonly Dictionary<StaffColumn, int> places = [];
    private readonly string[] names;

    public StaffColumns(string[] names, Action<RunWarning> warn)
    {
        this.names = names;
        List<string> others = [];
        for (int place = 0; place < names.Length; place++)
        {
            if (Meaning(names[place]) is { } column)
                Take(column, place);
            else if (!ColumnNames.IsUnnamed(names[place]) && !Remarks.Contains(CellText.Key(names[place])))
                others.Add(names[place]);
        }

        RequireColumns();
        if (others.Find(MayHoldRule) is { } doubtful)
        {
            throw Problem.AmbiguousColumn.Error(
                $"the column {Wording.Quote(doubtful)} may hold a rule that the roster would not keep. "
                    + $"Remove it, or give it one of the names {All}."
            );
        }

        if (others.Count > 0)
            warn(new("StaffColumns", $"The roster does not use {Wording.List(others)}. It reads the columns {All}."));
    }

    public Cells Of(Row row) => new(this, row);

    private static string[] Words(string text) => text.Split(' ');

    private static StaffColumn? Meaning(string name)
    {
        string key = CellText.Key(name);
        return Spellings
            .Where(entry => entry.Value.Contains(key))
            .Select(entry => (StaffColumn?)entry.Key)
            .FirstOrDefault();
    }

    private static bool MayHoldRule(string name)
    {
        string key = CellText.Key(name);
        return NameWords.Of(name).Intersect(RuleWords).Any()
            || Spellings.Values.Any(spellings => IsSlipOf(key, spellings[0]));
    }

    // Once the beginning and the end that they share are gone, a slip leaves a letter or two of each.
    private static bool IsSlipOf(string typed, string word)
    {
        int shorter = Math.Min(typed.Length, word.Length);
        int front = 0;
        while (front < shorter && typed[front] == word[front])
            front++;
        int back = 0;
        while (front + back < shorter && typed[^(back + 1)] == word[^(back + 1)])
            back++;
        int allowed = word.Length > "days".Length ? 2 : 1;
        return Math.Max(typed.Length, word.Length) - front - back <= allowed;
    }

    private void Take(StaffColumn column, int place)
    {
        if (places.TryGetValue(column, out int earlier))
        {
            throw Problem.AmbiguousColumn.Error(
                $"both {Wording.Quote(names[earlier])} and {Wording.Quote(names[place])} could be {column}. Keep one."
            );
        }
        places[column] = place;
    }

    private void RequireColumns()
    {
        bool tellsWho = places.ContainsKey(StaffColumn.Name) || places.ContainsKey(StaffColumn.People);
        if (tellsWho && places.ContainsKey(StaffColumn.Days) && places.ContainsKey(StaffColumn.Hours))
            return;

        string cure =
            places.Count == 0
                ? "For a file with semicolons or a title, give -Staff its path, without Import-Csv."
                : "Add or rename a column.";
        throw Problem.MissingColumn.Error(
            $"a staff table needs Name or People, Days and Hours, and this one has {Wording.List(names)}. {cure}"
        );
    }

    /// <summary>One row's cells by their meaning. An error names the column.</summary>
    internal sealed class Cells(StaffColumns columns, Row row)
    {
        /// <summary>Sums leave the days of a week blank, or exceed them.</summary>
        public bool LooksLikePerson => Text(StaffColumn.Days) is [>= '1' and <= '7'];

        public string? Text(StaffColumn column)
        {
            if (!columns.places.TryGetValue(column, out int place))
                return null;

            // Na is a name.
            string text = row[place].ToString();
            bool isNone = column == StaffColumn.Name ? text.Length == 0 : CellText.IsNone(text) && text != "#N/A";
            return isNone ? null : CellText.Name(text);
        }

        public T? Optional<T>(StaffColumn column, Func<string, T> read)
            where T : struct =>
            Text(column) is { } text
                ? MmnGException.Naming($"column {Wording.Quote(columns.names[columns.places[column]])}", () =>
                    read(text)
                )
                : null;

        public T Required<T>(StaffColumn column, Func<string, T> read)
            where T : struct =>
            Optional(column, read) ?? throw Problem.MissingValue.Error($"{column} is blank. Fill it in for every row.");
    }

    internal sealed class Shape : ITableShape
    {
        public JsonRecordFormat? JsonFormat => null;

        public int CountKnownColumns(string[] cells) => cells.Select(Meaning).OfType<StaffColumn>().Distinct().Count();

        public bool IsKnownColumn(string name) => Meaning(name) is not null;

        public HeaderlessFormat? HeaderlessFormatOf(string line) => null;

        public string[]? NestedColumnsOf(string[] properties) => null;
    }
}
