namespace MmnG;

/// <summary>The columns in which a result repeats its lines, redials and chats. Parameters have the same names.</summary>
internal static class RuleColumns
{
    public const string Lines = nameof(TrafficResult.Lines);
    public const string Redial = nameof(TrafficResult.RedialProbability);
    public const string BlockedRedial = nameof(TrafficResult.BlockedRedialProbability);
    public const string Concurrency = nameof(TrafficResult.Concurrency);
    public const string Slowdown = nameof(TrafficResult.ConcurrencySlowdown);

    public static readonly string[] All = [Lines, Redial, BlockedRedial, Concurrency, Slowdown];

    /// <summary>
    /// Whether a cmdlet wrote them. A result of an earlier release may carry a user's Lines or Concurrency, but not
    /// with the other columns.
    /// </summary>
    public static bool AreOurs(PipedRow row) =>
        row.Has(Slowdown)
        && row.Has(BlockedRedial)
        && (RowKinds.IsComputed(row) || RowKinds.Stated(row) != RowKind.Unknown);

    /// <summary>The rules that the row was computed with, which are plain unless it is a result of ours.</summary>
    public static QueueRules Of(PipedRow row)
    {
        if (!AreOurs(row))
            return QueueRules.Plain;
        return new()
        {
            Lines = Count(row.Number(Lines), Lines, Limits.Lines),
            Redial = row.Share(Redial) ?? 0,
            BlockedRedial = row.Share(BlockedRedial) ?? 0,
            Concurrency = Count(row.Number(Concurrency), Concurrency, Limits.Concurrency) ?? 1,
            Slowdown = row.Share(Slowdown) ?? 0,
        };
    }

    /// <summary>A number of lines or chats, unless it is out of bounds. The error gives it this name.</summary>
    public static int? Count(double? count, string name, int most) =>
        count is null || (count >= 1 && count <= most && count % 1 == 0)
            ? (int?)count
            : throw Problem.InvalidValue.Error($"{name} is {count}. Give a whole number from 1 to {most:N0}.");

    /// <summary>For work that knows only the plain queue.</summary>
    /// <param name="traffic">What a piped row says.</param>
    /// <param name="work">The work, such as "A team plan".</param>
    /// <param name="otherWay">How to allow for the rules, as a command without its full stop.</param>
    public static Traffic RequirePlain(Traffic traffic, string work, string otherWay) =>
        traffic.Rules.IsPlain
            ? traffic
            : throw Problem.ConflictingValues.Error(
                $"It was computed with {RuleNotes.InWords(traffic.Rules)}. {work} cannot allow for that. {otherWay}, "
                    + $"or pipe in the rows that this result was made from."
            );
}
