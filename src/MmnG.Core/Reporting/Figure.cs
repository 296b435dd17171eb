namespace MmnG;

/// <summary>How the report writes its figures.</summary>
internal static class Figure
{
    public const string None = "–";

    public static string Count(double? value) => value is { } count ? Invariant($"{count:#,0.#}") : None;

    public static string Share(double? value) => value is { } share ? Invariant($"{share:0.0%}") : None;

    public static string Seconds(double? value) => value is { } seconds ? Invariant($"{seconds:#,0.#} s") : None;

    /// <summary>With one decimal always, for a column.</summary>
    public static string Wait(double? value) => value is { } seconds ? Invariant($"{seconds:#,0.0} s") : None;

    /// <summary>A count with its noun, which is singular whenever the count is written as 1.</summary>
    public static string Many(double count, string noun)
    {
        string written = Count(count);
        return written == "1" ? $"{written} {noun}" : $"{written} {noun}s";
    }

    public static string NameOf(string? queue) => string.IsNullOrEmpty(queue) ? "All calls" : queue!;
}
