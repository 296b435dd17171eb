namespace MmnG;

/// <summary>Reads the date of a stamp: three numbers, or two and an English month.</summary>
internal static class DateText
{
    // A year outside these is taken for a fault of the log, or for a number that is no date.
    private const int FirstYear = 1800;
    private const int LastYear = 2200;

    // Two-digit years run from 1970, where computers' clocks begin, to 2069.
    private const int FirstShortYear = 70;

    private const int YearDigits = 4;
    private const int LeastLongYear = 1000;
    private const int MonthsPerYear = 12;
    private const int ShortestMonth = 28;
    private const int LongestMonth = 31;

    // Three letters are the fewest that tell every month from the others.
    private const int ShortestMonthName = 3;

    private static readonly DateTimeFormatInfo English = DateTimeFormatInfo.InvariantInfo;
    private static readonly string[] Months = English.MonthNames;

    // Words that add nothing to a date, as in "Monday, 3rd March 2025 at".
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
        if (!TrySplit(text, out Parts parts))
            return false;
        if (parts.NamedMonth > 0)
            return parts.Numbers == 2 && TryWithNamedMonth(parts, ref stamp);
        if (parts.Numbers != 3)
            return false;

        // Whoever writes the year first writes the month next.
        if (parts.First >= LeastLongYear)
            return TryAdd(parts.First, parts.Second, parts.Third, ref stamp);
        return TryWithYearLast(parts, order, ref stamp);
    }

    /// <summary>Such a date has the day first: nobody writes the month first with dots.</summary>
    public static bool IsDotted(string text) => text.IndexOf('.') is 1 or 2;

    /// <summary>Unknown without a culture, and for one that writes the year first.</summary>
    public static DateOrder OrderOf(CultureInfo? culture)
    {
        char? firstField = culture?.DateTimeFormat.ShortDatePattern.FirstOrDefault(c => c is 'd' or 'M' or 'y');
        if (firstField == 'd')
            return DateOrder.DayFirst;
        return firstField == 'M' ? DateOrder.MonthFirst : DateOrder.Unknown;
    }

    public static int FullYear(int year)
    {
        if (year >= 100)
            return year;
        int century = year < FirstShortYear ? 2000 : 1900;
        return century + year;
    }

    /// <summary>Adds a date to the stamp's time of day, if there is such a date.</summary>
    [MethodImpl(Compilation.Hot)]
    public static bool TryAdd(int year, int month, int day, ref Stamp stamp)
    {
        if (year is < FirstYear or > LastYear || month is < 1 or > MonthsPerYear || day < 1)
            return false;
        if (day > ShortestMonth && day > DateTime.DaysInMonth(year, month))
            return false;
        stamp.Ticks += new DateTime(year, month, day).Ticks;
        stamp.HasDate = true;
        return true;
    }

    private static bool TrySplit(Cell text, out Parts parts)
    {
        parts = default;
        int i = 0;
        while (i < text.Length)
        {
            if (CellText.IsDigit(text[i]))
            {
                int start = i;
                int number = StampText.Digits(text, ref i, YearDigits);
                parts.Add(number);

                // The year 0001 is not short for 2001.
                bool isAncientYear = i - start == YearDigits && number < LeastLongYear;
                bool isTooLong = i < text.Length && CellText.IsDigit(text[i]);
                if (isTooLong || isAncientYear)
                    return false;
            }
            else if (char.IsLetter(text[i]))
            {
                int start = i;
                while (i < text.Length && char.IsLetter(text[i]))
                    i++;
                if (!TryWord(text.Part(start, i - start), ref parts.NamedMonth))
                    return false;
            }
            else if (text[i] is '-' or '/' or '.' or ',' || char.IsWhiteSpace(text[i]))
            {
                i++;
            }
            else
            {
                return false;
            }
        }
        return true;
    }

    // The day comes before the year, as in 3 Mar 25 and Mar 3 25, unless the first number is too large for a day.
    private static bool TryWithNamedMonth(in Parts parts, ref Stamp stamp)
    {
        if (parts.First > LongestMonth)
            return TryAdd(parts.First, parts.NamedMonth, parts.Second, ref stamp);
        return TryAdd(FullYear(parts.Second), parts.NamedMonth, parts.First, ref stamp);
    }

    private static bool TryWithYearLast(in Parts parts, DateOrder order, ref Stamp stamp)
    {
        stamp.EvidentOrder = EvidentOrder(parts.First, parts.Second);
        if (order == DateOrder.Unknown)
        {
            order = stamp.EvidentOrder;

            // 04/04 is the same date both ways, so nothing is assumed there.
            stamp.OrderAssumed = order == DateOrder.Unknown && parts.First != parts.Second;
        }

        int year = FullYear(parts.Third);
        if (order == DateOrder.MonthFirst)
            return TryAdd(year, month: parts.First, day: parts.Second, ref stamp);
        return TryAdd(year, month: parts.Second, day: parts.First, ref stamp);
    }

    // A number too large for a month is the day.
    private static DateOrder EvidentOrder(int first, int second)
    {
        if (first > MonthsPerYear)
            return DateOrder.DayFirst;
        return second > MonthsPerYear ? DateOrder.MonthFirst : DateOrder.Unknown;
    }

    private static bool TryWord(Cell word, ref int month)
    {
        // Every ISO 8601 stamp has this word, so it is tried before the lists.
        if (word.Is("T"))
            return true;
        if (month == 0)
        {
            month = MonthNamed(word);
            if (month > 0)
                return true;
        }
        foreach (string filler in Fillers)
        {
            if (word.Is(filler))
                return true;
        }
        return false;
    }

    /// <summary>The month whose name begins with the word, as September does with Sep and Sept, or else 0.</summary>
    private static int MonthNamed(Cell word)
    {
        if (word.Length < ShortestMonthName)
            return 0;
        for (int i = 0; i < MonthsPerYear; i++)
        {
            if (word.Length <= Months[i].Length && word.Is(Months[i][..word.Length]))
                return i + 1;
        }
        return 0;
    }

    /// <summary>The numbers of a date in the order written, and the month if it is a word.</summary>
    private struct Parts
    {
        public int First;
        public int Second;
        public int Third;
        public int Numbers;
        public int NamedMonth;

        public void Add(int number)
        {
            Numbers++;
            if (Numbers == 1)
                First = number;
            else if (Numbers == 2)
                Second = number;
            else
                Third = number;
        }
    }
}
