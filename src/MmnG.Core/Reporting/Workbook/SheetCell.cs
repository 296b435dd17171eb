namespace MmnG;

internal enum CellRole
{
    Body,
    Title,
    Caption,
    Heading,
    Total,
    Alert,
}

/// <summary>How a cell looks.</summary>
/// <param name="Role">Its part in the sheet.</param>
/// <param name="Format">Its number format, in Excel's notation.</param>
/// <param name="IsLeft">Whether it stands at the left, as names do.</param>
/// <param name="Shade">Its step on the colour scale, from 0 for none to <see cref="Shades"/>.</param>
internal readonly record struct CellLook(CellRole Role, string? Format, bool IsLeft, int Shade = 0)
{
    public const int Shades = 8;

    /// <summary>Such a cell wraps and is ruled. A title or a caption runs on over the empty cells beside it.</summary>
    public bool IsInTable => Role is not (CellRole.Title or CellRole.Caption);
}

/// <summary>A text or a number. A formula always comes with its value, for readers that do not calculate.</summary>
internal readonly record struct SheetCell(string? Text, double? Number, CellLook Look, string? Formula = null)
{
    public const string Whole = "#,##0";
    public const string Tenths = "#,##0.0";
    public const string Hundredths = "#,##0.00";

    private const string TextFormat = "@";

    // Excel has no dates before 1900, and counts a 29 February in that year.
    private static readonly DateTime FirstDate = new(1900, 3, 1);

    /// <summary>Whether its text is our own, in lines that fit the column. Other text loses its line breaks.</summary>
    public bool HasLines { get; private init; }

    public static SheetCell Blank => Of(null, Whole);

    public static SheetCell NotStaffed => new("not staffed", null, new(CellRole.Alert, null, IsLeft: false));

    /// <summary>In place of a sum that would leave out what could not be staffed.</summary>
    public static SheetCell Incomplete => NotStaffed with { Text = "incomplete" };

    public static SheetCell Words(string? text, CellRole role = CellRole.Body) =>
        new(text, null, new(role, null, IsLeft: true));

    public static SheetCell Lines(IEnumerable<string> lines) =>
        Words(string.Join("\n", lines)) with
        {
            HasLines = true,
        };

    /// <summary>Formatted as text, so that a name such as =1+1 stays one even when its cell is edited.</summary>
    public static SheetCell Name(string? name) => new(name, null, new(CellRole.Body, TextFormat, IsLeft: true));

    /// <summary>The heading of a column of figures.</summary>
    public static SheetCell Heading(string text) => new(text, null, new(CellRole.Heading, null, IsLeft: false));

    public static SheetCell Of(double? number, string format)
    {
        bool isFinite = number is > double.MinValue and < double.MaxValue;
        return new(null, isFinite ? number : null, new(CellRole.Body, format, IsLeft: false));
    }

    public static SheetCell Share(double? share) => Of(share, "0.0%");

    /// <summary>Decimals show only for fractional agents.</summary>
    public static SheetCell People(double? people) => Of(people, people % 1 == 0 ? Whole : Hundredths);

    public static SheetCell Time(TimeSpan time, bool isRepeated = false)
    {
        string format = time.Seconds == 0 ? "hh:mm" : "hh:mm:ss";
        return Of(time.TotalDays, isRepeated ? format + "\" again\"" : format);
    }

    /// <summary>A date, or the words for a day that has none.</summary>
    public static SheetCell Day(IntervalTime time)
    {
        DateTime date = time.Clock.Date;
        return time.Kind switch
        {
            TimeKind.Dated when date >= FirstDate => Of(date.ToOADate(), "ddd d mmm yyyy"),
            TimeKind.Dated => Blank with { Text = Invariant($"{date:yyyy-MM-dd}") },
            TimeKind.Weekly => Blank with { Text = date.DayOfWeek.ToString() },
            TimeKind.Daily => Blank with { Text = "Any day" },
            _ => throw new InvalidOperationException($"Unknown kind of time: {time.Kind}."),
        };
    }

    /// <summary>Without the year, so that a week fits a page.</summary>
    public static SheetCell DayHeading(IntervalTime time, bool hasWeekday = true) =>
        Day(time) with
        {
            Look = new(CellRole.Heading, hasWeekday ? "ddd d mmm" : "d mmm", IsLeft: false),
        };

    /// <summary>The darker, the nearer its number is to the most.</summary>
    public SheetCell Shaded(double most)
    {
        int shade = Number > 0 ? (int)Math.Ceiling(CellLook.Shades * Number.Value / most) : 0;
        return this with { Look = Look with { Shade = shade } };
    }

    public SheetCell As(CellRole role) => this with { Look = Look with { Role = role } };

    public SheetCell AtLeft() => this with { Look = Look with { IsLeft = true } };
}
