namespace MmnG;

/// <summary>A price, and a waste that decides only between equal prices.</summary>
internal readonly record struct FlowCost(long Price, long Waste)
{
    public static FlowCost operator +(FlowCost a, FlowCost b) => new(a.Price + b.Price, a.Waste + b.Waste);

    public static FlowCost operator -(FlowCost a, FlowCost b) => new(a.Price - b.Price, a.Waste - b.Waste);

    public bool IsBelow(FlowCost other) => Price < other.Price || (Price == other.Price && Waste < other.Waste);
}
