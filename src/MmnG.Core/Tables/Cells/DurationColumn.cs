namespace MmnG;

/// <summary>A column of durations, read as ticks.</summary>
internal sealed class DurationColumn
{
    private const double Day = DayFractionAmbiguity.Day;
    private const double Longest = Limits.CallDays * Day;

    // No centre's waits or calls average an hour.
    private const double SuspectMean = 3600;
    private const int MostPlainDigits = 5;

    private readonly CellReader cells;
    private readonly DayFractionAmbiguity scale;
    private readonly bool unitIsAssumed;
    private readonly bool overridesName;
    private readonly bool clockHasNoSeconds;
    private double bareSum;
    private long bareCount;
    private double clockSum;
    private long clockCount;

    public DurationColumn(CellReader cells, int column, double namedUnit, DurationUnit? given)
    {
        this.cells = cells;
        Column = column;

        string name = cells.Head.Names[column];
        double unit = given is { } chosen ? SecondsIn(chosen) : namedUnit;
        scale = new(column, name, unit);
        unitIsAssumed = double.IsNaN(unit);
        overridesName = !double.IsNaN(namedUnit) && namedUnit != unit;
        clockHasNoSeconds = name.ToLowerInvariant().TrimEnd(')', ']', ' ').EndsWith("h:mm", StringComparison.Ordinal);
    }

    public int Column { get; }

    /// <summary>In any unit, and without recording a fault.</summary>
    public static bool IsZero(Cell text) =>
        NumberText.Read(text) is { IsNumber: true, Value: 0 } || DurationText.Seconds(text, '.') == 0;

    public static bool IsNoTime(Cell text) => text.IsNone() || IsZero(text);

    /// <summary>Adds the parts that a row has to a total, which may be none so far.</summary>
    [MethodImpl(Compilation.Inline)]
    public static long Sum(Row row, DurationColumn[] parts, long total)
    {
        foreach (DurationColumn part in parts)
        {
            long ticks = part.Read(row[part.Column]);
            if (ticks >= 0)
                total = Math.Max(0, total) + ticks;
        }
        return total;
    }

    /// <summary>In ticks, or <see cref="CellReader.NoValue"/>.</summary>
    [MethodImpl(Compilation.Inline)]
    public long Read(Cell text)
    {
        // Whole seconds, as most logs have them, take the short way.
        if (scale.Unit != 1 || text.Length is 0 or > MostPlainDigits)
            return ReadAnyForm(text);

        int seconds = 0;
        foreach (char c in text)
        {
            if (!CellText.IsDigit(c))
                return ReadAnyForm(text);
            seconds = seconds * 10 + (c - '0');
        }
        NoteBareNumber(seconds);
        return seconds * TimeSpan.TicksPerSecond;
    }

    /// <summary>Null unless the column may not be what it was read as.</summary>
    public string? Warning()
    {
        string place = $"In {cells.Head.Source}, column {Wording.Quote(cells.Head.Names[Column])}";
        if (unitIsAssumed && scale.Unit == 1 && bareSum > SuspectMean * bareCount)
        {
            return Invariant(
                $"{place} averages {bareSum / bareCount:N0}, which was read as seconds. "
                    + $"If it is milliseconds, give -DurationUnit Milliseconds."
            );
        }
        if (clockSum > SuspectMean * clockCount)
        {
            return Invariant(
                $"{place} was read as durations, and averages {clockSum / clockCount / 3600:0.#} hours. "
                    + $"{cells.LongClockAdvice}"
            );
        }
        if (overridesName && bareCount > 0)
        {
            return $"{place} names a unit, but was read in that of -DurationUnit. "
                + "If the columns differ, leave the option out and put each one's unit in its name.";
        }
        return null;
    }

    private static double SecondsIn(DurationUnit unit) =>
        unit switch
        {
            DurationUnit.Seconds => 1,
            DurationUnit.Milliseconds => 0.001,
            DurationUnit.Minutes => 60,
            DurationUnit.Days => Day,
            _ => throw new ArgumentOutOfRangeException(nameof(unit)),
        };

    private static string ComplaintAbout(double seconds) =>
        seconds switch
        {
            < 0 => "a negative duration. Correct it.",
            > Longest => $"which is over {Limits.CallDays} days. "
                + "If the column is in milliseconds, give -DurationUnit Milliseconds.",
            _ => "which is not a duration. Write seconds, h:mm:ss, m:ss or PT1M30S.",
        };

    [MethodImpl(Compilation.Hot)]
    private long ReadAnyForm(Cell text)
    {
        WrittenNumber number = NumberText.Read(text);
        if (!number.IsNumber)
            return ReadWithUnit(text);
        if (number.Mark != '\0' || scale.Unit != 1)
            return ReadScaled(text, number);

        NoteBareNumber(number.Value);
        return ToTicks(text, number.Value);
    }

    private long ReadWithUnit(Cell text)
    {
        if (text.IsNone())
            return CellReader.NoValue;

        double seconds = DurationText.Seconds(text, cells.DecimalMark.Mark);
        int firstColon = text.IndexOf(':');
        if (firstColon >= 0 && seconds is > 0 and <= Longest)
        {
            if (clockHasNoSeconds && firstColon == text.LastIndexOf(':'))
                seconds *= 60;
            clockSum += seconds;
            clockCount++;
        }
        return ToTicks(text, seconds);
    }

    private long ReadScaled(Cell text, WrittenNumber number)
    {
        DecimalMarkAmbiguity mark = cells.DecimalMark;
        if (number.IsAmbiguous && !mark.IsSettled)
            return cells.WaitFor(mark);
        mark.Adopt(number.Mark);

        double value = number.With(mark.Mark);
        if (value <= 0)
            return ToTicks(text, value);
        if (!scale.IsSettled && value < DayFractionAmbiguity.FractionsBelow)
            return cells.WaitFor(scale);
        scale.AdoptSeconds();

        NoteBareNumber(value);
        if (scale.Unit == Day && value <= Limits.CallDays)
            return NumericStampText.DayFractionTicks(value, Math.Max(number.Decimals, scale.MostDecimals));
        return ToTicks(text, value * scale.Unit);
    }

    [MethodImpl(Compilation.Inline)]
    private void NoteBareNumber(double value)
    {
        bareSum += value;
        bareCount += value > 0 ? 1 : 0;
    }

    [MethodImpl(Compilation.Inline)]
    private long ToTicks(Cell text, double seconds)
    {
        if (seconds is >= 0 and <= Longest)
            return (long)(seconds * TimeSpan.TicksPerSecond + 0.5);
        return cells.Fail(Column, text, ComplaintAbout(seconds));
    }
}
