namespace MmnG.Commands;

/// <summary>
/// The parameters for lines, redials and chats. No base class can declare them for all, since the plans share those
/// classes and know only the plain queue.
/// </summary>
internal interface IRuleParameters
{
    int? Lines { get; }

    double? RedialProbability { get; }

    double? BlockedRedialProbability { get; }

    int? Concurrency { get; }

    double? ConcurrencySlowdown { get; }
}
