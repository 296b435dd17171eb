namespace MmnG;

/// <summary>What names a piped row in a message. It can be kept without the row, and is worded only when needed.</summary>
/// <param name="number">The row's place in the input, from 1.</param>
/// <param name="times">Its cells that tell the time.</param>
/// <param name="queue">Its queue.</param>
internal sealed class RowPlace(long number, object[] times, string? queue)
{
    public bool HasTime => times.Length > 0;

    /// <summary>Equal for rows that spell their time alike.</summary>
    public object? Time => times.Aggregate((object?)null, static (earlier, cell) => earlier is null ? cell : (earlier, cell));

    public override string ToString()
    {
        string?[] parts = [string.Join(" ", times.Select(Show)), queue];
        string label = string.Join(", ", parts.Where(part => !string.IsNullOrEmpty(part)));
        return label.Length == 0 ? Invariant($"Row {number}") : Invariant($"Row {number} ({label})");
    }

    private static string Show(object value)
    {
        if (Values.Unwrap(value) is DateTime time)
            return Invariant($"{time:yyyy-MM-dd HH:mm}");
        return Wording.Quote(value.ToString() ?? "").Trim('\'');
    }
}
