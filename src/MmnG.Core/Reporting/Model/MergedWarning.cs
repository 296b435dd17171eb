namespace MmnG;

/// <summary>A warning, with all the queues or teams of which the same is said.</summary>
/// <param name="Names">Empty for a warning of no one queue.</param>
/// <param name="Text">That of the first name.</param>
/// <param name="FiguresDiffer">Whether the others have their own counts or times.</param>
internal sealed record MergedWarning(string[] Names, string Text, bool FiguresDiffer = false)
{
    private const int FewestMerged = 3;
    private const int MostNamedInBrief = 3;

    // What may differ between warnings of one kind: asides, figures, dates, and the plural that follows a count.
    private static readonly Regex Particulars = new(
        @"\(.*?\)|\S*\d\S*|s\b|\s|\b(Mon|Tue|Wed|Thu|Fri|Sat|Sun)(\w*day)?\b"
            + @"|\b(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\b"
    );

    private static readonly Regex FirstSentence = new(@"^.*?[\w)%]{2}\.(?= [A-Z])");

    /// <summary>Its first sentence, which says what is wrong, for a few of its queues.</summary>
    public string InBrief =>
        Named(FirstSentence.Match(Text) is { Success: true } sentence ? sentence.Value : Text, MostNamedInBrief);

    /// <summary>In the order of each kind's first warning.</summary>
    public static MergedWarning[] Of(IEnumerable<string> warnings, IEnumerable<string> names)
    {
        string[] longestFirst = [.. names.Where(name => name.Length > 0).OrderByDescending(name => name.Length)];
        var kinds = warnings.Distinct().Select(warning => Parse(warning, longestFirst)).GroupBy(one => one.Kind);
        return [.. kinds.SelectMany(kind => Merge([.. kind]))];
    }

    public override string ToString() => Named(Text, int.MaxValue);

    private static Parsed Parse(string warning, string[] names)
    {
        foreach (string name in names)
        {
            if (warning.StartsWith($"{name}: ", StringComparison.Ordinal))
            {
                string text = warning.Substring(name.Length + 2);
                return new(name, text, Particulars.Replace(text, ""), IsNamedInText: false);
            }

            string withoutName = warning.Replace($"queue '{name}'", "");
            if (withoutName != warning)
                return new(name, warning, Particulars.Replace(withoutName, ""), IsNamedInText: true);
        }
        return new(Name: "", warning, Kind: warning, IsNamedInText: true);
    }

    private static IEnumerable<MergedWarning> Merge(Parsed[] alike)
    {
        string[] names = [.. alike.Select(one => one.Name).Distinct()];
        if (names.Length < FewestMerged || names.Length < alike.Length)
            return alike.Select(one => new MergedWarning(one.IsNamedInText ? [] : [one.Name], one.Text));
        return [new(names, alike[0].Text, FiguresDiffer: alike.Any(one => one.Text != alike[0].Text))];
    }

    private string Named(string text, int most)
    {
        if (Names.Length == 0)
            return text;
        return FiguresDiffer
            ? $"{Names[0]} (and likewise {PlainWords.Listed([.. Names.Skip(1)], most)}): {text}"
            : $"{PlainWords.Listed(Names, most)}: {text}";
    }

    private sealed record Parsed(string Name, string Text, string Kind, bool IsNamedInText);
}
