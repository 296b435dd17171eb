namespace MmnG;

/// <summary>
/// Finds the lines, redials and chats: each is the command line's, or else the one that an earlier result was made with.
/// </summary>
internal sealed class RulesBinder(TrafficOptions options, Action<RunWarning> warn)
{
    private readonly int? lines = RuleColumns.Count(options.Lines, $"-{RuleColumns.Lines}", Limits.Lines);

    private readonly int? concurrency = RuleColumns.Count(
        options.Concurrency,
        $"-{RuleColumns.Concurrency}",
        Limits.Concurrency
    );

    private RowShape? lastShape;
    private string[] columns = [];

    public QueueRules For(PipedRow? row)
    {
        if (row is null || !HasColumns(row))
            return Over(QueueRules.Plain);

        QueueRules rules = Over(RuleColumns.Of(row));
        if (!RuleColumns.AreOurs(row))
            WarnOfUnapplied(row, rules);
        return rules;
    }

    private static double? ValueOf(QueueRules rules, string column) =>
        column switch
        {
            RuleColumns.Lines => rules.Lines,
            RuleColumns.Redial => rules.Redial,
            RuleColumns.BlockedRedial => rules.BlockedRedial,
            RuleColumns.Concurrency => rules.Concurrency,
            _ => rules.Slowdown,
        };

    // A column that says what was used is as good as applied.
    private static bool IsUnapplied(PipedRow row, string column, QueueRules used)
    {
        if (row.Find(column) is null)
            return false;
        bool agrees = ValueOf(used, column) is { } value && Rounded.Of(row, column)?.IsExactly(value) == true;
        return !agrees;
    }

    private QueueRules Over(QueueRules own)
    {
        int chats = concurrency ?? own.Concurrency;
        var rules = new QueueRules
        {
            Lines = lines ?? own.Lines,
            Redial = options.RedialProbability ?? own.Redial,
            BlockedRedial = options.BlockedRedialProbability ?? own.BlockedRedial,
            Concurrency = chats,
            Slowdown = chats > 1 ? options.ConcurrencySlowdown ?? own.Slowdown : 0,
        };

        if (rules is { BlockedRedial: > 0, Lines: null } && !options.SeeksLines)
        {
            throw Problem.ConflictingValues.Error(
                $"-BlockedRedialProbability is the share who try again after a busy tone, but without a limit on "
                    + $"lines nobody gets one. Give -Lines too, or -RedialProbability for those who hang up."
            );
        }

        if (options.ConcurrencySlowdown > 0 && concurrency is null && chats == 1)
        {
            throw Problem.ConflictingValues.Error(
                $"-ConcurrencySlowdown is for agents who hold several chats at once. Give -Concurrency too, such as 3."
            );
        }

        if (chats > 1 && own.Concurrency == 1 && options.ConcurrencySlowdown is null)
            WarnOfNoSlowdown(chats);
        return rules.IsPlain ? QueueRules.Plain : rules;
    }

    private void WarnOfNoSlowdown(int chats)
    {
        string message = Invariant(
            $"No -ConcurrencySlowdown was given, so an agent is taken to hold {chats} chats as quickly as one, which "
                + $"flatters the service. Give the share by which each further chat lengthens all of them, such as "
                + $"30%, or 0 if there is none."
        );
        warn(new(RuleColumns.Slowdown, message));
    }

    private void WarnOfUnapplied(PipedRow row, QueueRules used)
    {
        string[] unapplied = Array.FindAll(columns, column => IsUnapplied(row, column, used));
        if (unapplied.Length == 0)
            return;
        string message =
            $"These columns are not applied: {Wording.List(unapplied)}. Such values never come from a table of your "
            + $"own, but from parameters such as -{unapplied[0]} of Find-MmnGStaffing and Get-MmnGPerformance. "
            + "Where rows differ, pipe in each group by itself.";
        warn(new("UnappliedRules", message));
    }

    private bool HasColumns(PipedRow row)
    {
        if (row.Shape != lastShape)
        {
            lastShape = row.Shape;
            columns = Array.FindAll(RuleColumns.All, row.Has);
        }
        return columns.Length > 0;
    }
}
