using System.Text.RegularExpressions;

namespace MmnG;

/// <summary>Turns any text into a name that Excel takes for a sheet, and gives no name twice.</summary>
internal sealed class SheetNames
{
    private const int LongestName = 31;

    // Excel keeps this name for its own record of changes.
    private readonly HashSet<string> taken = new(["History"], StringComparer.OrdinalIgnoreCase);

    public string Take(string wanted)
    {
        string allowed = Regex.Replace(SheetText.Printable(wanted), @"[\\/?*\[\]:\s]+", " ");
        allowed = SheetText.EscapeStart.Replace(allowed, " ");
        string name = Cut(allowed, LongestName);
        for (int copy = 2; !taken.Add(name); copy++)
        {
            string suffix = Invariant($" ({copy})");
            name = Cut(allowed, LongestName - suffix.Length) + suffix;
        }
        return name;
    }

    // A name may neither begin nor end with an apostrophe, and the cut may have bared one.
    private static string Cut(string text, int length)
    {
        string name = SheetText.Cut(text.Trim(' ', '\''), length).TrimEnd(' ', '\'');
        return name.Length > 0 ? name : "Queue";
    }
}
