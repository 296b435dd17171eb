using System.Text.RegularExpressions;

namespace MmnG;

/// <summary>
/// Writes and reads a row's Adjustment. Each edit begins with our own words, so that no spreadsheet takes a reason for
/// a formula, and a bar within a reason does not end it.
/// </summary>
internal static class AdjustmentText
{
    private static readonly Regex BetweenEdits = new(@" \| (?=(?:Calls|Handle time) (?:times|set to) \d)");

    public static string Of(ForecastEdit edit, double callsFactor)
    {
        List<string> changes = [];
        if (edit.TotalCalls is { } total)
            changes.Add(Invariant($"Calls set to {total:0.##} in all (times {callsFactor:0.###})"));
        if (edit.CallsFactor is { } factor)
            changes.Add(Invariant($"Calls times {factor:0.######}"));
        if (edit.HandleTimeFactor is { } longer)
            changes.Add(Invariant($"{(changes.Count == 0 ? "Handle" : "handle")} time times {longer:0.######}"));

        string words = string.Join(", ", changes);
        return string.IsNullOrWhiteSpace(edit.Reason) ? words : $"{words}: {edit.Reason!.Trim()}";
    }

    public static string Append(string? earlier, string edit) => earlier is null ? edit : $"{earlier} | {edit}";

    public static string[] Split(string? adjustment) => adjustment is null ? [] : BetweenEdits.Split(adjustment);
}
