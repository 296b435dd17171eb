using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>A column of durations. As a question, it asks whether its bare numbers are seconds or Excel's fractions of a day.</summary>
internal sealed class DurationColumn : Question
{
    private const double Day = 86400;
    private const double Longest = Limits.CallDays * Day;

    private readonly CellReader cells;
    private readonly int column;
    private readonly bool unitIsAssumed;
    private readonly bool overridesName;
    private readonly bool clockHasNoSeconds;
    private double unit;
    private int mostDecimals;
    private long tiny;
    private int ordinary;
    private double bareSum;
    private long bareCount;
    private double clockSum;
    private long clockCount;

    public DurationColumn(CellReader cells, int column, DurationUnit? given)
    {
        (this.cells, this.column) = (cells, column);
        string name = cells.Head.Names[column];
        double named = ColumnVocabulary.UnitOf(name);
        unit = given switch
        {
            DurationUnit.Seconds => 1,
            DurationUnit.Milliseconds => 0.001,
            DurationUnit.Minutes => 60,
            DurationUnit.Days => Day,
            _ => named,
        };
        unitIsAssumed = double.IsNaN(unit);
        overridesName = !double.IsNaN(named) && named != unit;
        clockHasNoSeconds = name.ToLowerInvariant().TrimEnd(')', ']', ' ').EndsWith("h:mm", StringComparison.Ordinal);
    }

    public int Column => column;

    public override bool IsSettled => !double.IsNaN(unit);

    /// <summary>A warning, when the column may not be what it was read as.</summary>
    public string? Warning =>
        unitIsAssumed && unit == 1 && bareSum > 3600.0 * bareCount
            ? Invariant(
                $"{Place} averages {bareSum / bareCount:N0}, which was read as seconds. If it is milliseconds, give -DurationUnit Milliseconds."
            )
        : clockSum > 3600.0 * clockCount
            ? Invariant(
                $"{Place} was read as durations, and averages {clockSum / clockCount / 3600:0.#} hours. If it holds times of day, name the stamps with -ArrivalColumn, -AnswerColumn and -EndColumn."
            )
        : overridesName && bareCount > 0
            ? $"{Place} names a unit, but was read in that of -DurationUnit. If the columns differ, leave the option out and put each one's unit in its name."
        : null;

    private string Place => $"In {cells.Head.Source}, column {Wording.Quote(cells.Head.Names[column])}";

    /// <summary>Adds the parts that a row has to a total, which may be none so far.</summary>
    [MethodImpl(Compilation.Inline)]
    public static long Sum(Row row, DurationColumn[] parts, long total)
    {
        foreach (DurationColumn part in parts)
        {
            if (part.Read(row[part.Column]) is >= 0 and long ticks)
                total = Math.Max(0, total) + ticks;
        }
        return total;
    }

    /// <summary>In ticks, or <see cref="LoggedCall.None"/>.</summary>
    [MethodImpl(Compilation.Inline)]
    public long Read(Cell text)
    {
        // Whole seconds, as most logs have them.
        if (unit != 1 || text.Length is 0 or > 5)
            return ReadAnyForm(text);
        int seconds = 0;
        foreach (char c in text)
        {
            if (!CellText.IsDigit(c))
                return ReadAnyForm(text);
            seconds = seconds * 10 + (c - '0');
        }
        Note(seconds);
        return seconds * TimeSpan.TicksPerSecond;
    }

    [MethodImpl(Compilation.Hot)]
    private long ReadAnyForm(Cell text)
    {
        WrittenNumber number = NumberText.Read(text);
        double seconds = number.Value;
        if (!number.IsNumber)
        {
            if (text.IsNone())
                return LoggedCall.None;
            seconds = DurationText.Seconds(text, cells.DecimalMark.Mark);
            if (text.IndexOf(':') >= 0 && seconds is > 0 and <= Longest)
            {
                seconds *= clockHasNoSeconds && text.IndexOf(':') == text.LastIndexOf(':') ? 60 : 1;
                (clockSum, clockCount) = (clockSum + seconds, clockCount + 1);
            }
        }
        else if (number.Mark == '\0' && unit == 1)
        {
            Note(seconds);
        }
        else
        {
            return Scaled(text, number);
        }
        return Ticks(text, seconds);
    }

    // A total, labelled or not, may pass a day, so one large number does not decide.
    public override void Observe(Row row)
    {
        WrittenNumber number = NumberText.Read(row[column]);
        if (!(number.Value > 0) || FillerRows.BeginsLikeTotal(row))
            return;
        if (number.Value < 0.5)
            (tiny, mostDecimals) = (tiny + 1, Math.Max(mostDecimals, number.Decimals));
        else if (++ordinary == 3)
            unit = 1;
    }

    public override void Conclude(string source)
    {
        if (IsSettled)
            return;
        unit =
            mostDecimals >= 6 && tiny > 3 * ordinary ? Day
            : ordinary > 0 ? 1
            : throw Problem.AmbiguousNumber.Error(
                $"In {source}, every number in column {Wording.Quote(cells.Head.Names[column])} is below 0.5: too small for seconds, and too coarse for Excel's fractions of a day. Give -DurationUnit, or export it with more digits."
            );
    }

    private long Scaled(Cell text, WrittenNumber number)
    {
        DecimalMarkQuestion mark = cells.DecimalMark;
        if (number.IsAmbiguous && !mark.IsSettled)
            return cells.Ask(mark);
        if (!mark.IsSettled)
            mark.Mark = number.Mark;

        double value = number.With(mark.Mark);
        if (value <= 0)
            return Ticks(text, value);
        if (!IsSettled && value < 0.5)
            return cells.Ask(this);
        unit = IsSettled ? unit : 1;
        Note(value);
        return unit == Day && value <= Limits.CallDays
            ? StampText.DayFractionTicks(value, Math.Max(number.Decimals, mostDecimals))
            : Ticks(text, value * unit);
    }

    [MethodImpl(Compilation.Inline)]
    private void Note(double value)
    {
        bareSum += value;
        bareCount += value > 0 ? 1 : 0;
    }

    [MethodImpl(Compilation.Inline)]
    private long Ticks(Cell text, double seconds) =>
        seconds is >= 0 and <= Longest ? (long)(seconds * TimeSpan.TicksPerSecond + 0.5) : Refuse(text, seconds);

    private long Refuse(Cell text, double seconds) =>
        cells.Fail(
            column,
            text,
            seconds < 0 ? "a negative duration. Correct it."
                : seconds > Longest
                    ? $"which is over {Limits.CallDays} days. If the column is in milliseconds, give -DurationUnit Milliseconds."
                : "which is not a duration. Write seconds, h:mm:ss, m:ss or PT1M30S."
        );
}
