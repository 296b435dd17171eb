namespace MmnG;

/// <summary>The people in a piped row of a team, of which a planner may have changed either number.</summary>
/// <param name="Agents">On the phones.</param>
/// <param name="Scheduled">Null for agents that a log showed.</param>
/// <param name="IsEdited">Whether they are no longer the people for whom the service was simulated.</param>
internal sealed record TeamCells(double Agents, double? Scheduled, bool IsEdited)
{
    public const string Cure = "Keep the columns of New-MmnGTeamPlan, and keep the plan in a file of its own.";

    public double People => Scheduled ?? Agents;

    public static TeamCells Of(PipedRow row)
    {
        double agents = row.Number(nameof(TeamRow.Agents)) ?? throw Blank(nameof(TeamRow.Agents));
        double? simulated = row.Number(nameof(TeamRow.SimulatedAgents));
        double? scheduled = row.Number(nameof(TeamRow.ScheduledAgents));
        bool hasOtherAgents = simulated is not null && simulated != agents;
        if (row.Share(nameof(TeamRow.Shrinkage)) is not { } shrinkage || shrinkage >= 1)
        {
            // Without the shrinkage, nothing tells how many people the new agents take.
            return hasOtherAgents ? throw Blank(nameof(TeamRow.Shrinkage)) : new(agents, scheduled, IsEdited: false);
        }

        double PeopleFor(double onPhones) => Numeric.CarefulCeiling(onPhones / (1 - shrinkage));
        if (scheduled is not { } people)
            return new(agents, PeopleFor(agents), hasOtherAgents);

        // The people to schedule follow the agents, unless they were changed too.
        if (hasOtherAgents && people == PeopleFor(simulated!.Value))
            return new(agents, PeopleFor(agents), IsEdited: true);

        // A spreadsheet may have rounded the shrinkage to whole percents.
        bool areTooFew = people * (1 - shrinkage + RowShrinkage.WholePercents) < agents;
        return new(areTooFew ? people * (1 - shrinkage) : agents, people, hasOtherAgents || areTooFew);
    }

    public static MmnGException Blank(string column) =>
        Problem.MissingValue.Error($"this row of a team plan has no {column}. {Cure}");

    /// <summary>For cmdlets that read calls, to which a team's row would look like a quiet interval.</summary>
    public static void RefuseAsTraffic(PipedRow? row)
    {
        if (row is not null && RowKinds.TeamOf(row) is { } team)
        {
            throw Problem.ConflictingValues.Error(
                $"this row has the people of the team {Wording.Quote(team)}, and no calls. For the service that "
                    + $"teams give, use Invoke-MmnGSimulation -Team. For the calls alone, keep the rows with a Queue."
            );
        }
    }
}
