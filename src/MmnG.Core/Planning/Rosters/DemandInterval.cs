namespace MmnG;

/// <summary>One interval of a pool or of a team, and what any number of people achieve in it.</summary>
/// <param name="Place">Its name in messages.</param>
/// <param name="Slot">Its time.</param>
/// <param name="Rows">The places in the input of its rows: one a queue, and none for a gap within the day.</param>
internal sealed record DemandInterval(string Place, TimeSlot Slot, int[] Rows) : ITimedRow
{
    /// <summary>The calls of all queues together. Null for a team, and for a gap.</summary>
    public Traffic? Traffic { get; init; }

    /// <summary>The people that the rows ask for on shift, if they do.</summary>
    public double? Need { get; init; }

    public double Shrinkage { get; init; }

    public bool IsOpen { get; init; }

    public double Calls => Traffic is null ? 0 : Traffic.Calls ?? Traffic.ArrivalRate * Slot.Seconds;

    string? ITimedRow.Queue => null;

    /// <summary>Those on the phones, when so many are on shift and not on a break.</summary>
    public double AgentsOf(double present) => present * (1 - Shrinkage);

    /// <summary>By the exact model, and null without calls. With nobody present, every caller hangs up.</summary>
    /// <param name="present">The people on shift and not on a break.</param>
    /// <param name="roughly">Whether two or three digits will do, where that is quicker.</param>
    public QueueMeasures? MeasuresWith(double present, bool roughly = false)
    {
        if (Traffic is not { ArrivalRate: > 0 } traffic)
            return null;
        QueueSystem queue = traffic.With(AgentsOf(present));
        if (present <= 0)
            return UncertainVolume.Overloaded(queue, traffic.Thresholds);
        QueueMethod exact = traffic.Solver();
        return ((roughly ? exact.RoughNear(queue) : null) ?? exact).Measures(queue, traffic.Thresholds);
    }

    /// <summary>Its loss is the expected hang-ups, or for a team the square of the people who are missing.</summary>
    public RosterSlot ToSlot()
    {
        if (Traffic is null)
            return new(Place, Slot, IsOpen, present => Numeric.Square(Math.Max(0, (Need ?? 0) - present)));
        if (Calls == 0)
            return new(Place, Slot, IsOpen, _ => 0);

        var hangUps = new HangUpCurve(Traffic);
        double calls = Calls;
        return new(Place, Slot, IsOpen, present => calls * hangUps.ShareWith(AgentsOf(present)));
    }
}
