namespace MmnG;

/// <summary>Makes a table of teams of its rows, which a planner may have edited.</summary>
internal sealed class TeamBinder(Action<RunWarning> warn)
{
    public const string TeamColumn = "Team";

    private static readonly string[] Columns = ["team", "queue", "share", "agents", "rank", "priority"];

    // Get-MmnGTeam writes the first two for the reader.
    private static readonly string[] Remarks = ["people", "calls", "note", "notes", "comment", "comments"];

    private readonly List<Draft> teams = [];
    private Draft? latest;

    /// <summary>From delimited text or a workbook.</summary>
    public static TeamTable FromFile(string path, Action<RunWarning> warn)
    {
        var binder = new TeamBinder(warn);
        var shapes = new RowShapes();
        using Table? table = TableFile.Open(path, new Shape(), new(new(), new SilentObserver()));
        for (long number = 1; table is not null && table.Next(); number++)
        {
            List<KeyValuePair<string, object?>> cells = [];
            for (int column = 0; column < table.Head.Names.Length; column++)
                cells.Add(new(table.Head.Names[column], table[column].ToString()));
            binder.Add(new PipedRow(path, cells, number, shapes, warn) { GivenCells = cells });
        }
        return binder.Finish();
    }

    public void Add(PipedRow row)
    {
        if (row.IsBlank)
            return;
        if (!row.Has(TeamColumn) || !row.Has(ColumnNames.Queue))
        {
            throw Problem.MissingColumn.Error(
                $"A table of teams needs the columns Team and Queue, and this one has {row.Columns}. "
                    + $"Give -Team the rows of Get-MmnGTeam, or a table such as @{{ Sales = 'sales*' }}. "
                    + $"For a file with semicolons, give Import-Csv -Delimiter ';'."
            );
        }

        WarnOfOtherColumns(row);
        try
        {
            Read(row);
        }
        catch (MmnGException error)
        {
            throw error.At($"The table of teams, {row.Place}");
        }
    }

    /// <summary>A team of the short form, which names only its queues.</summary>
    public void Add(string team, object? queues)
    {
        Draft draft = Named(team.Trim());
        foreach (string queue in QueuesIn(queues))
            draft.Take(new(queue, Rank: 1, Priority: 1));
        draft.Share = 1;
    }

    public TeamTable Finish()
    {
        if (teams.Count == 0)
            throw Problem.NoInput.Error($"The table of teams has no rows. Get-MmnGTeam makes one from a log.");

        // Shares that were rounded, or that lost a team, no longer add up to 1.
        double? total = TotalShare();
        return new([.. teams.Select(team => new Team(team.Name, team.Share / total, team.Agents, team.Skills))]);
    }

    private static IEnumerable<string> QueuesIn(object? cell) => Values.Items(cell).Select(QueueIn);

    private static string QueueIn(object? cell)
    {
        string queue = CellText.Cleaned(CellText.Of(Values.Unwrap(cell))).ToString();
        if (queue is ['#', .., '?' or '!'])
        {
            throw Problem.InvalidValue.Error(
                $"Queue is {Wording.Quote(queue)}, since Excel has taken its name for a formula. "
                    + $"Format the column as text, and type the name again."
            );
        }
        return queue;
    }

    private static int Order(PipedRow row, string column)
    {
        double order = row.Number(column) ?? 1;
        if (order != Math.Floor(order) || order > int.MaxValue)
            throw Problem.InvalidValue.Error($"{column} is {order}. Give a whole number, such as 1 or 2.");
        return (int)order;
    }

    // A misspelt Rank or Priority would change the routing unseen.
    private void WarnOfOtherColumns(PipedRow row)
    {
        static bool IsKnown(string name) =>
            ColumnNames.IsUnnamed(name) || Columns.Concat(Remarks).Contains(CellText.Key(name));

        string[] others = [.. row.Cells.Select(cell => cell.Key).Where(name => !IsKnown(name))];
        if (others.Length == 0)
            return;
        string message =
            $"The table of teams has {Wording.List(others)}, which is not used. "
            + "The columns that count are Team, Queue, Share, Agents, Rank and Priority.";
        warn(new("TeamColumns", message));
    }

    private void Read(PipedRow row)
    {
        object? queues = row.Find(ColumnNames.Queue)?.Value;
        string? name = row.Text(TeamColumn);

        // A sum or a note under the table.
        if (queues is null && (name is null || row.IsTotal))
            return;

        // Merged cells leave a team's name in its first row alone.
        latest = name is null ? latest : Named(name);
        if (latest is not { } team)
            throw Problem.MissingValue.Error($"Team is blank. Name the team that takes this queue.");

        team.Share = team.Agreed("Share", team.Share, row.Share("Share"));
        team.Agents = team.Agreed("Agents", team.Agents, row.Number("Agents"));
        foreach (string queue in QueuesIn(queues))
            team.Take(new(queue, Order(row, "Rank"), Order(row, "Priority")));
    }

    private Draft Named(string name)
    {
        if (teams.Find(team => team.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } known)
            return known;

        var added = new Draft(name);
        teams.Add(added);
        return added;
    }

    private double? TotalShare()
    {
        string[] lacking = [.. teams.Where(team => team.Share is null).Select(team => team.Name)];
        if (lacking.Length == teams.Count)
            return null;
        if (lacking.Length > 0)
        {
            throw Problem.MissingValue.Error(
                $"The table of teams has no Share for {Wording.List(lacking)}. Give every team a share, or none."
            );
        }

        double? total = teams.Sum(team => team.Share);
        return total > 0 ? total : throw Problem.InvalidValue.Error($"Every team's Share is 0. Give them shares.");
    }

    private sealed class Shape : ITableShape
    {
        public JsonRecordFormat? JsonFormat => null;

        public int CountKnownColumns(string[] cells) => cells.Select(CellText.Key).Intersect(Columns).Count();

        public bool IsKnownColumn(string name) => Columns.Contains(CellText.Key(name));

        public HeaderlessFormat? HeaderlessFormatOf(string line) => null;

        public string[]? NestedColumnsOf(string[] properties) => null;
    }

    private sealed class Draft(string name)
    {
        public string Name => name;

        public double? Share { get; set; }

        public double? Agents { get; set; }

        public List<TeamSkill> Skills { get; } = [];

        public double? Agreed(string column, double? earlier, double? given)
        {
            // 12.3% and 0.123 differ in their last bit.
            const double Tolerance = 1e-9;
            if (earlier is { } one && given is { } other && Math.Abs(one - other) > Tolerance)
            {
                throw Problem.ConflictingValues.Error(
                    $"team {Wording.Quote(name)} has {column} {other:0.#########} here and {one:0.#########} in an earlier row. "
                        + $"It is the whole team's, so write the same in each row, or only in the first."
                );
            }
            return earlier ?? given;
        }

        public void Take(TeamSkill skill)
        {
            TeamSkill? earlier = Skills.Find(known => new QueueName(known.Queue) == skill.Queue);
            if (earlier is null)
            {
                Skills.Add(skill);
            }
            else if (earlier.Rank != skill.Rank || earlier.Priority != skill.Priority)
            {
                throw Problem.ConflictingValues.Error(
                    $"team {Wording.Quote(name)} has this queue in an earlier row, with another Rank or Priority. Keep one."
                );
            }
        }
    }
}
