namespace MmnG;

/// <summary>The first rows of a worksheet, and the one among them that looks most like a header.</summary>
internal sealed record Sheet(string Name, List<string[]> Rows, int HeaderRow, int Score)
{
    public bool IsHidden { get; init; }

    public static Sheet Of(string name, List<string[]> rows, ITableShape shape)
    {
        IEnumerable<string[]> candidates = rows.Take(HeaderScore.MostRowsAbove);
        int[] scores = [.. candidates.Select(row => HeaderScore.Of(row, shape)).DefaultIfEmpty(0)];
        int best = scores.Max();
        return new(name, rows, Array.IndexOf(scores, best), best);
    }

    /// <summary>The sheet that -Worksheet names or numbers, or else the visible one with a likely header.</summary>
    public static Sheet Choose(List<Sheet> sheets, string? wanted, string path)
    {
        Sheet chosen = wanted is null ? Likeliest(sheets, path) : Named(sheets, wanted, path);
        if (chosen.Rows.Count > 0)
            return chosen;

        throw Problem.NoInput.Error(
            $"Sheet {Wording.Quote(chosen.Name)} of '{path}' is empty. "
                + $"Its sheets are {NamesOf(sheets)}; choose with -Worksheet."
        );
    }

    private static Sheet Named(List<Sheet> sheets, string wanted, string path)
    {
        Sheet? chosen = sheets.Find(sheet => CellText.Is(sheet.Name, wanted));
        if (chosen is null && int.TryParse(wanted, out int number))
            chosen = sheets.ElementAtOrDefault(number - 1);

        return chosen
            ?? throw Problem.AmbiguousWorksheet.Error(
                $"'{path}' has no sheet {Wording.Quote(wanted)}. Give -Worksheet one of {NamesOf(sheets)}."
            );
    }

    private static Sheet Likeliest(List<Sheet> sheets, string path)
    {
        List<Sheet> visible = sheets.FindAll(sheet => !sheet.IsHidden);
        if (visible.Count == 0)
        {
            throw Problem.AmbiguousWorksheet.Error(
                $"Every sheet of '{path}' is hidden. Give -Worksheet one of {NamesOf(sheets)}."
            );
        }

        List<Sheet> plausible = visible.FindAll(sheet => sheet.Score >= HeaderScore.Plausible);
        if (plausible.Count > 1)
        {
            throw Problem.AmbiguousWorksheet.Error(
                $"Several sheets of '{path}' could be meant: {NamesOf(plausible)}. Choose one with -Worksheet."
            );
        }

        Sheet best = visible.OrderByDescending(sheet => sheet.Score).First();
        List<Sheet> hidden = sheets.FindAll(sheet => sheet.IsHidden && sheet.Score > best.Score);
        bool hasOneColumn = best.Score < 2;
        if (plausible.Count == 0 && hidden.Exists(sheet => hasOneColumn || sheet.Score >= HeaderScore.Plausible))
        {
            throw Problem.AmbiguousWorksheet.Error(
                $"No visible sheet of '{path}' holds a table that is recognised, but it has hidden sheets: "
                    + $"{NamesOf(hidden)}. Choose a sheet with -Worksheet."
            );
        }
        return best;
    }

    private static string NamesOf(List<Sheet> sheets) => Wording.List(sheets.Select(sheet => sheet.Name));
}
