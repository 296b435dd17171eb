namespace MmnG;

/// <summary>A way to write a time of day in digits alone. A number loses its leading zeros, so they may lack.</summary>
internal sealed class DigitClock
{
    /// <summary>HHmmss.</summary>
    public static readonly DigitClock WithSeconds = new(6);

    /// <summary>HHmm.</summary>
    public static readonly DigitClock WithoutSeconds = new(4);

    // As in 915. So many other numbers would hardly all end in 00 to 59.
    private const int MorningWidth = 3;
    private const int FewestMorningTimes = 15;

    private readonly int width;

    private DigitClock(int width) => this.width = width;

    /// <summary>The way of a column of clocks with these values; null if they do not settle it.</summary>
    public static DigitClock? Of(IEnumerable<string> values)
    {
        // Labels such as "Total" say nothing, and 0 may stand for no time.
        string[] times = [.. values.Where(value => value != "0" && CellText.IsDigit(value[0]))];
        if (times.Length == 0 || !times.All(WithSeconds.HasShape))
            return null;
        if (!times.All(WithoutSeconds.HasShape))
            return WithSeconds;

        // With seconds, all these would lie in the first 24 minutes of the day. Short numbers could be anything,
        // but a morning's first rows may all come before ten.
        bool isMorning = times.Length >= FewestMorningTimes && times.All(time => time.Length == MorningWidth);
        bool showsHours = isMorning || times.Any(time => time.Length == WithoutSeconds.width);
        return showsHours && times.All(time => WithoutSeconds.TryRead(time, out _)) ? WithoutSeconds : null;
    }

    /// <summary>Five or six digits, which as a clock have only one reading.</summary>
    public static bool IsLong(string text) => WithSeconds.HasShape(text) && !WithoutSeconds.HasShape(text);

    public bool HasShape(string text) => NumberIn(text) >= 0;

    public bool TryRead(Cell text, out Stamp stamp)
    {
        stamp = new() { Offset = Stamp.NoOffset };
        int number = NumberIn(text);
        int withSeconds = this == WithSeconds ? number : 100 * number;
        return number >= 0
            && ClockText.TrySet(withSeconds / 10_000, withSeconds / 100 % 100, withSeconds % 100, ref stamp);
    }

    /// <summary>−1 for text of another shape.</summary>
    private int NumberIn(Cell text)
    {
        int end = 0;
        int number = StampText.Digits(text, ref end, width);
        return end == text.Length ? number : -1;
    }
}
