namespace MmnG;

/// <summary>A row of the staff table: so many people with the rules of one.</summary>
internal sealed record StaffRow(Person Model, int Count);

/// <param name="People">Everybody, each under a name of their own.</param>
/// <param name="Rows">The mix of the staff, as it was typed.</param>
internal sealed record StaffTable(IReadOnlyList<Person> People, IReadOnlyList<StaffRow> Rows);

/// <summary>Makes people of the rows of a staff table, as a planner types them.</summary>
internal sealed class StaffBinder(Action<RunWarning> warn)
{
    private const string Unnamed = "Person";
    private const int DaysPerWeek = 7;

    private static readonly TimeSpan LongestWithoutBreak = TimeSpan.FromHours(6);

    private readonly List<(StaffRow Row, bool IsNumbered)> rows = [];
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
    private int people;

    /// <summary>From delimited text or a workbook.</summary>
    public void AddFile(string path, IRunObserver observer)
    {
        var context = new TableContext(new(), observer) { ReadsNames = true };
        using Table? table = TableFile.Open(path, new StaffColumns.Shape(), context);
        if (table is null)
            return;

        TableHead head = table.Head;
        StaffColumns columns = MmnGException.Naming(head.Source, () => new StaffColumns(head.Names, warn));
        while (table.Next())
            Add(table, head, columns, () => table.Place);
    }

    public void Add(PipedRow row, long number)
    {
        if (row.IsBlank)
            return;

        string place = Invariant($"-Staff, row {number}");
        var head = new TableHead(place, [.. row.Cells.Select(cell => cell.Key)], []);
        StaffColumns columns = MmnGException.Naming(place, () => new StaffColumns(head.Names, warn));
        Add(new TextRow([.. row.Cells.Select(cell => TextOf(cell.Value))]), head, columns, () => place);
    }

    public StaffTable Finish()
    {
        if (people == 0)
            throw Problem.NoInput.Error($"The staff table has nobody in it. Give a row for each person.");

        List<Person> everybody = [];
        Dictionary<string, int> lastNumbers = [];
        foreach ((StaffRow row, bool isNumbered) in rows)
        {
            for (int i = 0; i < row.Count; i++)
                everybody.Add(isNumbered ? row.Model with { Name = NextName(row.Model.Name, lastNumbers) } : row.Model);
        }
        return new(everybody, [.. rows.Select(entry => entry.Row)]);
    }

    private static string TextOf(object? value)
    {
        IEnumerable<string> items = Values.Items(value).Select(CellText.Of);
        return CellText.Cleaned(string.Join(", ", items)).ToString();
    }

    private static Person PersonOf(StaffColumns.Cells cells, string name)
    {
        int days = cells.Required(StaffColumn.Days, text => StaffText.Count(text, 1, DaysPerWeek));
        TimeSpan length = cells.Required(StaffColumn.Hours, StaffText.ShiftLength);
        TimeSpan pause = cells.Optional(StaffColumn.BreakMinutes, text => StaffText.Break(text, length)) ?? default;
        DaysOff off = cells.Optional(StaffColumn.DaysOff, DaysOff.Read) ?? new([], []);
        TimeSpan? earliest = cells.Optional(StaffColumn.EarliestStart, StaffText.Start);
        return new(name, days, length, pause)
        {
            Team = cells.Text(StaffColumn.Team),
            EarliestStart = earliest,
            LatestEnd = cells.Optional(StaffColumn.LatestEnd, text => StaffText.End(text, earliest)),
            WeekdaysOff = off.Weekdays,
            DatesOff = off.Dates,
        };
    }

    private void Add(Row row, TableHead head, StaffColumns columns, Func<string> place)
    {
        StaffColumns.Cells cells = columns.Of(row);
        string? name = cells.Text(StaffColumn.Name);
        if (name is not null && TotalLabels.IsCertain(name.TrimEnd(':')))
            return;

        try
        {
            if (RowWidth.Fault(row, head.Names.Length, leastWidth: 1) is not null)
            {
                throw Problem.InvalidRow.Error(
                    $"the row has more cells than the header. Put quotes around a cell with a comma, such as \"Sat, Sun\"."
                );
            }
            Read(cells, name);
        }
        catch (MmnGException error)
        {
            if (Decorations.IsDecoration(row, head))
                return;

            string where = name is null ? place() : $"{place()} ({Wording.Quote(name)})";
            if (!TotalLabels.Begins(row) || cells.LooksLikePerson)
                throw error.At($"{where}");
            warn(new($"StaffTotal {where}", $"{where} was taken for a total, and passed over."));
        }
    }

    private void Read(StaffColumns.Cells cells, string? name)
    {
        int? given = cells.Optional(StaffColumn.People, text => StaffText.Count(text, 0, Limits.RosterPeople));
        if (name is null && given is null)
            throw Problem.MissingValue.Error($"nobody is named. Give a Name, or the number of People.");

        int count = given ?? 1;
        Person model = PersonOf(cells, name ?? Unnamed);
        if (count == 0)
            return;
        if (name is not null && !names.Add(name))
        {
            throw Problem.ConflictingValues.Error(
                $"an earlier row has this name too. Give each person one row, and a name of their own."
            );
        }

        people += count;
        if (people > Limits.RosterPeople)
        {
            throw Problem.LimitExceeded.Error(
                $"the staff passes the limit of {Limits.RosterPeople:N0} people. Roster each site or team by itself."
            );
        }

        if (model.Length > LongestWithoutBreak && cells.Text(StaffColumn.BreakMinutes) is null)
        {
            string who = Wording.Quote(model.Name);
            warn(new("StaffBreak", $"{who} has a long shift and no break. Give BreakMinutes, or 0 if that is meant."));
        }
        WarnOfLongWindow(model);
        rows.Add((new(model, count), IsNumbered: name is null || count > 1));
    }

    // A workbook keeps 5:00 and 5am alike, so there the doubt cannot be cured, and is no error.
    private void WarnOfLongWindow(Person person)
    {
        if (person is not { EarliestStart: { } start, LatestEnd: { } end } || !StaffText.MayBeAfternoon(end, start))
            return;
        string message = Invariant(
            $"{Wording.Quote(person.Name)} may work from {start:hh\\:mm} until {end:hh\\:mm} on the next day. "
                + $"If the afternoon is meant, write the end like 17:00."
        );
        warn(new("StaffWindow", message));
    }

    // A number is passed over where somebody already has that name.
    private string NextName(string stem, Dictionary<string, int> lastNumbers)
    {
        lastNumbers.TryGetValue(stem, out int number);
        string name;
        do
        {
            number++;
            name = Invariant($"{stem} {number}");
        } while (!names.Add(name));
        lastNumbers[stem] = number;
        return name;
    }
}
