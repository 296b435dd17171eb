namespace MmnG;

/// <summary>Gives rows whose agents, traffic or shifts were changed the service that they now have, or none.</summary>
internal static class EditedRows
{
    /// <summary>The row, marked if its figures are not those of its cells.</summary>
    public static StaffedRow Checked(StaffedRow read, PipedRow row, RowEvidence evidence)
    {
        ResultInputs changed = evidence.Contradicted();
        if (changed == ResultInputs.None && !read.HasPeopleOnShift)
            return read;

        StaffedRow marked = read with
        {
            IsEdited = changed != ResultInputs.None,
            Shrinkage = RowShrinkage.Applied(row),
        };
        if (marked is not { Shrinkage: < 1 and { } shrinkage, ScheduledAgents: { } scheduled })
            return marked;

        double gap = scheduled * (1 - shrinkage) - read.Agents;
        bool hasOtherAgents = changed.HasFlag(ResultInputs.Agents);
        if (!read.HasPeopleOnShift)
        {
            // The people to schedule follow the agents, unless they were changed to fit.
            double fitting = Numeric.CarefulCeiling(read.Agents / (1 - shrinkage));
            return hasOtherAgents && gap is < 0 or >= 1 ? marked with { ScheduledAgents = fitting } : marked;
        }

        double rounding = evidence.IsPrecise ? CoverRow.Tolerance : 0.5 + 0.005 * scheduled;
        return hasOtherAgents || Math.Abs(gap) <= rounding ? marked : OnShift(marked, scheduled);
    }

    /// <summary>The rows with the people whom the shifts bring, and with the service of those that were changed.</summary>
    public static StaffedRow[] Renewed(StaffedRow[] rows, List<ShiftRow> shifts)
    {
        List<StaffedRow> all = [.. rows];

        foreach (var queue in shifts.GroupBy(shift => (QueueName)shift.Queue))
            PutOnShift(all, Enumerable.Range(0, rows.Length).Where(i => queue.Key == rows[i].Queue), [.. queue]);
        return [.. all.Select(row => row.IsEdited ? WithService(row) : CheckedAgainstRules(row))];
    }

    /// <summary>Null where the model has no answer, as for a queue that grows without end.</summary>
    public static Performance? Solve(Traffic traffic, double agents)
    {
        try
        {
            return new(traffic, agents);
        }
        catch (MmnGException)
        {
            return null;
        }
    }

    public static IEnumerable<string> Warnings(StaffedRow[] rows) =>
        rows.Where(row => row.IsEdited)
            .GroupBy(row => (row.Queue, row.IsOfCover, Outcome: OutcomeOf(row)))
            .Select(alike =>
                (alike.Key.Queue is { } queue ? $"{queue}: " : "")
                + $"In {Figure.Many(alike.Count(), "interval")}, first at {alike.First().Place}, the "
                + (alike.Key.IsOfCover ? "people on shift" : "agents")
                + $" or the traffic are not those that the row's figures were computed for. {alike.Key.Outcome}"
            );

    private static string OutcomeOf(StaffedRow row)
    {
        const string LeftOut = "The service level and abandonment are left out, because";
        if (row.Calls == 0 || row.Abandon is not null || row.ServiceLevel is not null)
            return "The service level and abandonment were computed again, as for a steady queue.";
        return row.HasPatience
            ? $"{LeftOut} the model has no answer for so few agents. Add agents there."
            : $"{LeftOut} the patience behind them is not known. Give it as -Patience.";
    }

    private static double PeopleIn(StaffedRow row, Attendance attendance) =>
        attendance.MeanIn(row.Time!.Value, row.Hours);

    private static void PutOnShift(List<StaffedRow> rows, IEnumerable<int> ofQueue, ShiftRow[] shifts)
    {
        TimeKind kind = shifts[0].Time.Kind;
        int[] timed = [.. ofQueue.Where(i => rows[i].Traffic.Interval > 0 && rows[i].Time?.Kind == kind)];
        var attendance = new Attendance(shifts, timed.Select(i => rows[i].Time!.Value));
        int[] ofCover = Array.FindAll(timed, i => rows[i].IsOfCover);
        foreach (int i in ofCover)
        {
            double people = PeopleIn(rows[i], attendance);
            if (Math.Abs(people - rows[i].People) > CoverRow.Tolerance)
                rows[i] = OnShift(rows[i], people);
        }

        // A staffing's shrinkage may hold the breaks that a roster places, so it does not tell a roster's service.
        if (shifts[0].Person is not null)
            return;

        // Shifts that fall short of a staffing do not give its service, so theirs is shown beside it.
        StaffedRow[] needs = [.. timed.Select(i => rows[i]).Where(row => row.Targets is not null)];
        bool isShort = needs.Any(row => PeopleIn(row, attendance) < row.People - CoverRow.Tolerance);
        if (isShort && ofCover.Length == 0 && Timeline.AreApart([.. needs.OrderBy(row => row.Slot.Instant)]))
            rows.AddRange(needs.Select(need => OnShift(AsCover(need), PeopleIn(need, attendance))));
    }

    private static StaffedRow AsCover(StaffedRow need) =>
        need with
        {
            Method = nameof(Method.Exact),
            Targets = null,
            RequiredAgents = Numeric.CarefulCeiling(need.People),
            Shrinkage = TargetsFormat.ShrinkageOf(need.Targets!),
        };

    private static StaffedRow OnShift(StaffedRow row, double people)
    {
        double present = 1 - row.Shrinkage ?? (row.People > 0 ? row.Agents / row.People : 1);
        return row with { ScheduledAgents = people, Agents = people * present, IsEdited = true };
    }

    // No figure of a row tells which lines, redials and chats it is for, so only solving it shows that they were edited.
    private static StaffedRow CheckedAgainstRules(StaffedRow row)
    {
        if (row.Traffic.Rules.IsPlain || row is not { HasPatience: true, Method: nameof(Method.Exact) })
            return row;

        StaffedRow now = WithService(row);
        bool differs =
            Math.Abs(now.ServiceLevel - row.ServiceLevel ?? 0) > RowShrinkage.WholePercents
            || Math.Abs(now.Abandon - row.Abandon ?? 0) > RowShrinkage.WholePercents
            || Math.Abs(now.Blocked - row.Blocked ?? 0) > RowShrinkage.WholePercents;
        return differs ? now with { IsEdited = true } : row;
    }

    private static StaffedRow WithService(StaffedRow row)
    {
        Method method = Enum.TryParse(row.Method, out Method own) ? own : Method.Exact;
        Performance? now = row.HasPatience ? Solve(row.Traffic with { Method = method }, row.Agents) : null;
        return row with
        {
            ServiceLevel = now?.ServiceLevel,
            Abandon = now?.AbandonProbability,
            ServedLate = now?.ServedLateProbability,
            TailShare = now?.TailShare,
            Blocked = now?.BlockedProbability,
            AttemptsPerCall = now?.Measures.Attempts ?? 1,
        };
    }
}
