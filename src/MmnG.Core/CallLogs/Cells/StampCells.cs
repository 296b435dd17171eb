using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>Reads the stamps of one table. As a question, it asks for the order of day and month.</summary>
internal sealed class StampCells(CellReader cells, LogOptions options) : Question
{
    private string example = "";

    /// <summary>The columns that may hold a date.</summary>
    public List<int> Columns { get; } = [];

    public DateOrder Order { get; private set; } = DateText.OrderOf(options.Culture);

    public override bool IsSettled => Order != DateOrder.Unknown;

    // The first twelve days of a busy month.
    public override int MostRowsHeld => 2_000_000;

    /// <summary>From one column, or from a date and a clock. False when there is none, or a fault.</summary>
    [MethodImpl(Compilation.Inline)]
    public bool TryRead(Row row, int[] columns, out Stamp stamp)
    {
        if (columns.Length == 1)
            return TryRead(row[columns[0]], columns[0], out stamp);
        stamp = default;
        return columns.Length == 2 && TryJoin(row, columns[0], columns[1], out stamp);
    }

    [MethodImpl(Compilation.Inline)]
    public void Adopt(DateOrder order) => Order = IsSettled ? Order : order;

    public override void Observe(Row row)
    {
        foreach (int column in Columns)
        {
            if (!StampText.TryRead(row[column], DateOrder.Unknown, out Stamp stamp))
                continue;
            Adopt(stamp.EvidentOrder);
            if (stamp.OrderAssumed && example.Length == 0)
                example = row[column].ToString();
        }
    }

    public override void Conclude(string source)
    {
        Adopt(DateText.IsDotted(example) ? DateOrder.DayFirst : DateOrder.Unknown);
        if (!IsSettled)
            throw Problem.AmbiguousDate.Error(
                $"In {source}, {Wording.Quote(example)} could have the day or the month first, and no date settles it. Give -Culture, such as en-US for the month first or en-GB for the day, or -DateFormat."
            );
    }

    /// <summary>Reads a stamp only to learn its kind, so the order of day and month may be wrong.</summary>
    public static bool TryPeek(string text, LogOptions options, out Stamp stamp) =>
        (options.DateFormat is not null && TryExact(text, options, out stamp))
        || StampText.TryRead(text, DateOrder.Unknown, out stamp)
        || TryCulture(text, options, out stamp);

    private bool TryJoin(Row row, int dateColumn, int clockColumn, out Stamp stamp)
    {
        if (
            options.DateFormat is not null
            && TryExact(row[dateColumn].ToString() + " " + row[clockColumn].ToString(), options, out stamp)
        )
            return true;
        if (!TryRead(row[clockColumn], clockColumn, out stamp))
            return false;
        if (stamp.HasDate && new DateTime(stamp.Ticks).Year > 1900)
            return true;
        if (TryRead(row[dateColumn], dateColumn, out Stamp date) && date.HasDate)
        {
            (stamp.Ticks, stamp.HasDate, stamp.OrderAssumed) = (date.Day + stamp.TimeOfDay, true, date.OrderAssumed);
            return true;
        }
        cells.Fail(dateColumn, row[dateColumn], "where a date is needed. Correct it.");
        return false;
    }

    [MethodImpl(Compilation.Hot)]
    private bool TryRead(Cell text, int column, out Stamp stamp)
    {
        if (options.DateFormat is not null || text.Length < 2 || !StampText.TryRead(text, Order, out stamp))
            return TryUnusual(text, column, out stamp);
        Adopt(stamp.EvidentOrder);
        return true;
    }

    private bool TryUnusual(Cell cell, int column, out Stamp stamp)
    {
        string text = cell.ToString();
        stamp = default;
        if (cell.IsNone() || text == "0" || text.StartsWith("0000-00-00", StringComparison.Ordinal))
            return false;
        if (options.DateFormat is not null && TryExact(text, options, out stamp))
            return true;

        // Beside -DateFormat, only what has one reading: a clock, or a typed value from a workbook.
        if (
            options.DateFormat is not null
            && StampText.TryRead(cell, DateOrder.Unknown, out stamp)
            && (!stamp.HasDate || text.IndexOf('-') == 4)
        )
            return true;
        if (TryCulture(text, options, out stamp))
            return true;

        bool otherOrder = IsSettled && StampText.TryRead(cell, DateOrder.Unknown, out _);
        cells.Fail(
            column,
            cell,
            options.DateFormat is not null
                    ? $"which does not fit -DateFormat {Wording.List(options.DateFormat)}. The format must cover the whole cell, time included."
                : otherOrder
                    ? $"but the other dates, or -Culture, have the {(Order == DateOrder.DayFirst ? "day" : "month")} first. Correct it."
                : "which is not a date or time that can be read. Correct it, or give -DateFormat or -Culture."
        );
        return false;
    }

    private static bool TryCulture(string text, LogOptions options, out Stamp stamp)
    {
        stamp = default;
        return options is { DateFormat: null, Culture: { } culture }
            && text.Any(char.IsLetter)
            && text.Count(CellText.IsDigit) >= 5
            && DateTimeOffset.TryParse(text, culture, DateTimeStyles.AssumeUniversal, out DateTimeOffset parsed)
            && TryTake(
                parsed,
                parsed.Offset != TimeSpan.Zero || EndsInUtc(text) || text.EndsWith("+00:00", StringComparison.Ordinal),
                out stamp
            );
    }

    private static bool EndsInUtc(string text) => text is [.., 'Z'] or [.., 'G', 'M', 'T'] or [.., 'U', 'T', 'C'];

    private static bool TryExact(string text, LogOptions options, out Stamp stamp)
    {
        stamp = default;
        foreach (string format in options.DateFormat!)
        {
            const DateTimeStyles Styles = DateTimeStyles.AssumeUniversal | DateTimeStyles.AllowWhiteSpaces;
            bool hasClock = format.IndexOfAny(['H', 'h']) >= 0 || format.Length == 1;
            string[] forms = hasClock
                ? [format]
                : [format, format + " H:mm:ss", format + " H:mm", format + " h:mm:ss tt", format + " h:mm tt"];
            if (
                DateTimeOffset.TryParseExact(
                    text,
                    forms,
                    options.Culture ?? CultureInfo.InvariantCulture,
                    Styles,
                    out DateTimeOffset parsed
                )
            )
            {
                bool taken = TryTake(
                    parsed,
                    format.Contains('z')
                        || EndsInUtc(text)
                        || (
                            (format.Contains('K') || format is "o" or "O") && text is [.., '+' or '-', _, _, ':', _, _]
                        ),
                    out stamp
                );
                stamp.HasClock = (hasClock && format is not ("d" or "D")) || text.Contains(':');
                if (format.Length > 1 && !format.Contains('d'))
                    (stamp.Ticks, stamp.HasDate) = (stamp.TimeOfDay, false);
                return taken;
            }
        }
        return false;
    }

    private static bool TryTake(DateTimeOffset parsed, bool hasOffset, out Stamp stamp)
    {
        stamp = new()
        {
            Ticks = parsed.TimeOfDay.Ticks,
            HasClock = true,
            Offset = hasOffset ? (short)parsed.Offset.TotalMinutes : Stamp.NoOffset,
        };
        return DateText.TryAdd(parsed.Year, parsed.Month, parsed.Day, ref stamp);
    }
}
