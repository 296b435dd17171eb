namespace MmnG;

/// <summary>The days that head the columns of a grid, or stand in a column of weekdays.</summary>
internal static class DayNames
{
    private static readonly string[][] Weeks =
    [
        "mo tu we th fr sa su".Split(' '),
        "mo di mi do fr sa so".Split(' '),
        "ma di wo do vr za zo".Split(' '),
        "lun mar mer jeu ven sam dim".Split(' '),
        "lun mar mie jue vie sab dom".Split(' '),
        "montag dienstag mittwoch donnerstag freitag samstag sonntag".Split(' '),
        "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag".Split(' '),
        "lundi mardi mercredi jeudi vendredi samedi dimanche".Split(' '),
        "lunes martes miercoles jueves viernes sabado domingo".Split(' '),
    ];

    public static DayOfWeek? Weekday(string text)
    {
        if (NameWords.Of(text.ToLowerInvariant()) is not [var word])
            return null;
        int sinceMonday = Weeks.Max(week => Array.IndexOf(week, word));
        return sinceMonday >= 0 ? Weekdays.AfterMonday(sinceMonday) : Weekdays.Named(word);
    }

    /// <summary>A date without a time. A bare number is not taken for one, since a count looks the same.</summary>
    public static bool IsDate(string text, TableOptions options) =>
        !NumberText.Read(text).IsNumber
        && StampCells.TryPeek(text, options, out Stamp stamp)
        && stamp is { HasDate: true, TimeOfDay: 0 };

    /// <summary>The columns of a grid's days, if these cells are its header.</summary>
    public static int[] InHeader(string[] cells, TableOptions options)
    {
        if (cells.Any(cell => NumberText.Read(cell).IsNumber))
            return [];
        bool IsDay(int column) => Weekday(cells[column]) is not null || IsDate(cells[column], options);
        return [.. Enumerable.Range(0, cells.Length).Where(IsDay)];
    }
}
