using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>From one instant to another, both included.</summary>
internal readonly record struct TimeRange(long First, long Last)
{
    public static TimeRange Empty { get; } = new(long.MaxValue, long.MinValue);

    public bool IsEmpty => First > Last;

    public bool Holds(long instant) => First <= instant && instant <= Last;

    public TimeRange Within(TimeRange other) => new(Math.Max(First, other.First), Math.Min(Last, other.Last));

    [MethodImpl(Compilation.Inline)]
    public TimeRange With(long instant) => new(Math.Min(First, instant), Math.Max(Last, instant));
}
