namespace MmnG;

/// <summary>Users' text, made fit for a message.</summary>
internal static class Wording
{
    public static string Quote(string text)
    {
        const int Longest = 60;
        string shown = text.Length > Longest ? text.Remove(Longest) + "..." : text;
        return $"'{new string([.. shown.Select(c => char.IsControl(c) ? '?' : c)])}'";
    }

    public static string List(IEnumerable<string> names)
    {
        const int Most = 30;
        string[] first = [.. names.Take(Most + 1)];
        return string.Join(", ", first.Take(Most).Select(Quote)) + (first.Length > Most ? " and more" : "");
    }
}
