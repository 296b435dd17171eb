namespace MmnG;

/// <summary>One of several equally likely ranges of days, counted from 0 for the busiest.</summary>
internal readonly record struct Stratum(int Index, int Count)
{
    public static Stratum AllDays => new(0, 1);

    public Stratum Part(int part, int parts) => new(Index * parts + part, Count * parts);

    public DayRank Draw(ref RandomStream random) => new((Index + random.Uniform()) / Count);
}
