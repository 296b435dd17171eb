using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>Reads the date of a stamp: three numbers, or two and an English month.</summary>
internal static class DateText
{
    private static readonly DateTimeFormatInfo English = DateTimeFormatInfo.InvariantInfo;
    private static readonly string[] Months = English.MonthNames;
    private static readonly string[] Fillers =
    [
        .. English.DayNames,
        .. English.AbbreviatedDayNames,
        "T",
        "at",
        "st",
        "nd",
        "rd",
        "th",
    ];

    public static bool TryRead(Cell text, DateOrder order, ref Stamp stamp)
    {
        int first = 0,
            second = 0,
            third = 0,
            numbers = 0,
            month = 0;
        for (int i = 0; i < text.Length; )
        {
            int start = i;
            if (CellText.IsDigit(text[i]))
            {
                (first, second, third) = (second, third, StampText.Digits(text, ref i, 4));
                numbers += i < text.Length && CellText.IsDigit(text[i]) ? 4 : 1;
            }
            else if (char.IsLetter(text[i]))
            {
                while (i < text.Length && char.IsLetter(text[i]))
                    i++;
                if (!TryWord(text.Part(start, i - start), ref month))
                    return false;
            }
            else if (text[i++] is not ('-' or '/' or '.' or ',') && !char.IsWhiteSpace(text[start]))
            {
                return false;
            }
        }

        if (month > 0)
            return numbers == 2
                && (
                    second > 31
                        ? TryAdd(second, month, third, ref stamp)
                        : TryAdd(FullYear(third), month, second, ref stamp)
                );
        if (numbers != 3)
            return false;
        if (first > 999)
            return TryAdd(first, second, third, ref stamp);

        stamp.EvidentOrder =
            first > 12 ? DateOrder.DayFirst
            : second > 12 ? DateOrder.MonthFirst
            : DateOrder.Unknown;
        if (order == DateOrder.Unknown)
            (order, stamp.OrderAssumed) = (
                stamp.EvidentOrder,
                stamp.EvidentOrder == DateOrder.Unknown && first != second
            );
        return order == DateOrder.MonthFirst
            ? TryAdd(FullYear(third), first, second, ref stamp)
            : TryAdd(FullYear(third), second, first, ref stamp);
    }

    /// <summary>Such a date has the day first: nobody writes the month first with dots.</summary>
    public static bool IsDotted(string text) => text.IndexOf('.') is 1 or 2;

    public static DateOrder OrderOf(CultureInfo? culture) =>
        culture?.DateTimeFormat.ShortDatePattern.FirstOrDefault(c => c is 'd' or 'M' or 'y') switch
        {
            'd' => DateOrder.DayFirst,
            'M' => DateOrder.MonthFirst,
            _ => DateOrder.Unknown,
        };

    public static int FullYear(int year) => year >= 100 ? year : year + (year < 70 ? 2000 : 1900);

    [MethodImpl(Compilation.Hot)]
    public static bool TryAdd(int year, int month, int day, ref Stamp stamp)
    {
        if (
            year is < 1800 or > 2200
            || month is < 1 or > 12
            || day < 1
            || (day > 28 && day > DateTime.DaysInMonth(year, month))
        )
            return false;
        stamp.Ticks += new DateTime(year, month, day).Ticks;
        return stamp.HasDate = true;
    }

    private static bool TryWord(Cell word, ref int month)
    {
        if (word.Is("T"))
            return true;
        for (int i = 0; i < 12 && word.Length >= 3 && month == 0; i++)
        {
            if (word.Length <= Months[i].Length && word.Is(Months[i][..word.Length]))
                return (month = i + 1) > 0;
        }
        foreach (string filler in Fillers)
        {
            if (word.Is(filler))
                return true;
        }
        return false;
    }
}
