namespace MmnG;

/// <summary>
/// The date and the queue that titles such as "Date:" and "Split/Skill:" give to a table without such columns.
/// A later title holds for the rows below it, as when several reports stand in one file.
/// </summary>
internal sealed class TitleFields
{
    private readonly TableHead head;
    private readonly IntervalRole[] roles;

    public TitleFields(TableHead head, IntervalTableOptions options, TableContext context, bool needsDate)
    {
        this.head = head;
        Field[] fields = [.. head.Titles.SelectMany(FieldsOf)];
        Field? date = Array.Find(fields, field => IsDate(field) && IsDay(field.Value, options));
        bool hasQueue = fields.Any(field => field.Role == IntervalRole.Queue);

        List<IntervalRole> given = [];
        if (date is not null && needsDate && HasOnlyTimesOfDay(options))
        {
            HasUnfitDate = !new CellReader(head, context).Stamps.TryRead(new TextRow([date.Value]), [0], out _);
            if (!HasUnfitDate)
                given.Add(IntervalRole.Date);
        }
        if (hasQueue && options.QueueColumn is null && !HasColumn(IntervalRole.Queue))
            given.Add(IntervalRole.Queue);

        roles = [.. given];
        Names = Array.ConvertAll(roles, role => role.ToString());
        Values = new string[roles.Length];
        Restart();
    }

    public string[] Names { get; }

    public bool GivesDate => roles.Contains(IntervalRole.Date);

    /// <summary>Whether the table needs the title's date, but the options rule out the way it is written.</summary>
    public bool HasUnfitDate { get; }

    /// <summary>What the last titles said, under <see cref="Names"/>.</summary>
    public string[] Values { get; }

    /// <summary>Goes back to the titles above the header.</summary>
    public void Restart()
    {
        foreach (string[] title in head.Titles)
            Take(title);
    }

    /// <summary>False if the row is no title.</summary>
    public bool TryRead(Row row)
    {
        int first = row.FirstFilled();
        if (roles.Length == 0 || first < 0 || !char.IsLetter(row[first][0]))
            return false;

        string[] cells = row.ToArray();
        bool isTitle = head.Titles.Any(title => title.Select(LabelOf).Contains(LabelOf(cells[first])));
        bool isData = !cells[first].Contains(':') && cells.Count(cell => cell.Length > 0) > 1;
        if (!isTitle || isData)
            return false;

        Take(cells);
        return true;
    }

    /// <summary>Lets the dates of all titles in the file tell the order of day and month.</summary>
    public void ShowTo(DateOrderAmbiguity dates)
    {
        if (!GivesDate)
            return;
        foreach (string[] title in head.Titles)
        {
            dates.Columns.AddRange(FieldsOf(title).Where(IsDate).Select(field => field.Column));
            dates.Observe(new TextRow(title));
        }
    }

    /// <summary>The date in a cell such as "Date: 3/16/2026", and any other cell as it is.</summary>
    public static string WithoutLabel(string cell) =>
        cell.Split([':'], 2) is [var label, var value] && !label.Any(CellText.IsDigit) ? value.Trim() : cell;

    private static bool IsDate(Field field) => field.Role == IntervalRole.Date;

    private static string LabelOf(string cell) => cell.Split(':')[0];

    // A time beside the date tells when the report was printed.
    private static bool IsDay(string text, TableOptions options) =>
        StampCells.TryPeek(text, options, out Stamp stamp) && stamp is { HasDate: true, TimeOfDay: 0 };

    private static IEnumerable<Field> FieldsOf(string[] title)
    {
        for (int column = 0; column < title.Length; column++)
        {
            if (title[column].Split([':'], 2) is not [var label, var rest])
                continue;

            // "Start date" is only the first day of several.
            IntervalRole role = IntervalVocabulary.RoleOf(label);
            if (role == IntervalRole.Date && NameWords.Of(label).Length > 1)
                continue;

            int next = Array.FindIndex(title, column + 1, cell => cell.Length > 0);
            if (rest.Trim().Length > 0)
                yield return new(role, rest.Trim(), column);
            else
                yield return next < 0 ? new(role, "", column) : new(role, title[next], next);
        }
    }

    private void Take(string[] title)
    {
        foreach (Field field in FieldsOf(title).Where(field => roles.Contains(field.Role)))
            Values[Array.IndexOf(roles, field.Role)] = field.Value;
    }

    private bool HasColumn(IntervalRole role) => head.Names.Any(name => IntervalVocabulary.RoleOf(name) == role);

    private bool HasOnlyTimesOfDay(IntervalTableOptions options)
    {
        bool namesDays = HasColumn(IntervalRole.Date) || HasColumn(IntervalRole.DayOfWeek);
        if (namesDays || options.StartColumn is { Length: > 1 } || DayNames.InHeader(head.Names, options).Length > 0)
            return false;

        // Under any other name, bare numbers may count the intervals.
        bool IsClock(string name, string value) =>
            GridTimes.TicksOf(value) is not null
            && (!value.All(CellText.IsDigit) || IntervalVocabulary.RoleOf(name) != IntervalRole.Interval);

        return head
            .Names.Where((name, column) => head.Values(column).Any(value => IsClock(name, value)))
            .Any(IntervalVocabulary.NamesTime);
    }

    private sealed record Field(IntervalRole Role, string Value, int Column);
}
