namespace MmnG;

/// <summary>
/// When whole agents come on duty and leave it. A fraction of an agent is one agent for that fraction of the slot. The
/// first team's comes at the end, and each next team's just before that, round and round, so that the teams together
/// stay within one agent of their total.
/// </summary>
internal static class DutyChanges
{
    private const double Rounding = 1e-9;

    /// <summary>In order of time, and ended by one that never comes.</summary>
    /// <param name="stretch">The slots and teams.</param>
    /// <param name="agents">People, by slot and team.</param>
    public static DutyChange[] Of(TeamStretch stretch, double[][] agents)
    {
        List<DutyChange> changes = [];
        Duty[] duties = [];
        for (int slot = 0; slot < agents.Length; slot++)
        {
            ScheduledInterval row = stretch.FirstRow(slot);
            OpenStretch.RequireAgentsWithinLimit(row with { Agents = agents[slot].Sum() });
            duties = [.. agents[slot].Select(people => Duty.Of(row.Traffic, people))];

            DutyChange[] turn = [.. InOneTurn(duties).OrderBy(change => change.Time)];
            double seconds = row.Seconds / row.Turns;
            for (int i = 0; i < row.Turns; i++)
            {
                foreach (DutyChange change in turn)
                    changes.Add(change with { Time = stretch.Bounds[slot] + (i + change.Time) * seconds });
            }
        }

        changes.AddRange(duties.Select((duty, team) => new DutyChange(stretch.Bounds[^1], team, duty.AtEnd)));
        return [.. changes, new(double.PositiveInfinity, 0, 0)];
    }

    // Times are shares of the turn.
    private static IEnumerable<DutyChange> InOneTurn(Duty[] duties)
    {
        double leaves = 1;
        for (int team = 0; team < duties.Length; team++)
        {
            Duty duty = duties[team];
            double comes = leaves - duty.Fraction;
            bool isOnAtStart = comes < Rounding;
            yield return new(0, team, isOnAtStart ? duty.AtEnd : duty.Whole);
            if (duty.Fraction == 0)
                continue;

            if (isOnAtStart)
                comes++;
            if (comes < 1 - Rounding)
                yield return new(comes, team, duty.AtEnd);
            if (leaves < 1 - Rounding)
                yield return new(leaves, team, duty.Whole);
            leaves = comes;
        }
    }
}

/// <summary>From this time on, the team has this many agents.</summary>
internal readonly record struct DutyChange(double Time, int Team, int Agents);
