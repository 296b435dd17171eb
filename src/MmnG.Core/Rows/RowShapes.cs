namespace MmnG;

/// <summary>The shapes of the rows of one run, so that names are resolved once for each and not for each row.</summary>
internal sealed class RowShapes
{
    private readonly Dictionary<string, RowShape> known = [];
    private RowShape? last;

    public RowShape Of(List<KeyValuePair<string, object?>> cells)
    {
        if (last is not null && Fits(last.Names, cells))
            return last;

        string[] names = [.. cells.Select(cell => cell.Key)];
        string key = string.Join("\0", names);
        if (!known.TryGetValue(key, out last))
        {
            last = new(names);
            known.Add(key, last);
        }
        return last;
    }

    public static bool Fits(string[] names, List<KeyValuePair<string, object?>> cells)
    {
        if (names.Length != cells.Count)
            return false;
        for (int i = 0; i < names.Length; i++)
        {
            if (names[i] != cells[i].Key)
                return false;
        }
        return true;
    }
}
