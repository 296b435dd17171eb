namespace MmnG;

/// <summary>The days that head the columns of a grid, or stand in a column of weekdays.</summary>
internal static class DayNames
{
    // Excel's numbers for the years 2000 to 2099.
    private const int FirstSerial = 36_526;
    private const int LastSerial = 73_050;
    private const int DaysPerWeek = 7;

    private static readonly Regex WithoutYear = new(
        @"^(\p{L}+[.,]? )?([0-9]{1,2}[-/.][0-9]{1,2}\.?|[0-9]{1,2}\.?[- ]\p{L}{3,9}\.?|\p{L}{3}[- ][0-9]{1,2})$"
    );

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
        if (Weekdays.Named(text) is { } english)
            return english;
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
            return Serials(cells);
        bool IsDay(int column) => Weekday(cells[column]) is not null || IsDate(cells[column], options);
        return [.. Enumerable.Range(0, cells.Length).Where(IsDay)];
    }

    public static bool LacksYear(string text) => WithoutYear.IsMatch(text);

    // Counts do not rise by a few from each column to the next, as Excel's numbers for days do.
    private static int[] Serials(string[] cells)
    {
        int[] columns = [.. Enumerable.Range(0, cells.Length).Where(column => NumberText.Read(cells[column]).IsNumber)];
        double[] days = Array.ConvertAll(columns, column => NumberText.Read(cells[column]).Value);
        bool areDays = days.All(day => day is >= FirstSerial and <= LastSerial && day % 1 == 0);
        var steps = days.Zip(days.Skip(1), (before, after) => after - before);
        return days.Length > 1 && areDays && steps.All(step => step is > 0 and <= DaysPerWeek) ? columns : [];
    }
}
