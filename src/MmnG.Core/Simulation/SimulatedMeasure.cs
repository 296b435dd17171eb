namespace MmnG;

/// <summary>The measures that have a margin, each a ratio of two sums over a replication.</summary>
internal enum SimulatedMeasure
{
    // Shares of calls. They come before Occupancy, by which ReplicationSums tells them from the rest.
    ServiceLevel,
    Abandoned,
    Blocked,
    Queued,
    Delayed,
    ServedLate,
    ShortAbandoned,
    LateAbandoned,
    TailShare,

    // Ratios of times.
    Occupancy,
    Wait,
    SpeedOfAnswer,
    TimeToAbandon,
    OfferedWait,
    OfferedWaitOfAbandoned,
    QueueLength,
}
