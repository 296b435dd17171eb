namespace MmnG;

/// <summary>A number of a stored row, and how far rounding may have moved it.</summary>
internal readonly record struct Rounded(double Value, double Slack)
{
    private const double LastDigits = 1e-9;
    private const int MostDecimals = 13;

    public bool IsPrecise => Slack < 1e-12;

    public static Rounded operator +(Rounded a, Rounded b) => new(a.Value + b.Value, a.Slack + b.Slack);

    public static Rounded operator *(Rounded a, Rounded b) =>
        new(a.Value * b.Value, a.Slack * Math.Abs(b.Value) + b.Slack * Math.Abs(a.Value) + a.Slack * b.Slack);

    /// <summary>Null for a cell that is missing or cannot be read for sure, which is then no evidence.</summary>
    public static Rounded? Of(PipedRow row, string column) =>
        Values.Unwrap(row.Find(column)?.Value) switch
        {
            double number => OfNumber(number),
            string text => OfText(text.Trim()),
            IConvertible number and (int or long or decimal or float) => OfText(
                number.ToString(CultureInfo.CurrentCulture)
            ),
            _ => null,
        };

    public Rounded Root()
    {
        double root = Math.Sqrt(Value);
        return new(root, Value > Slack ? root - Math.Sqrt(Value - Slack) : Math.Sqrt(Slack));
    }

    public bool IsExactly(double other) => Math.Abs(Value - other) <= LastDigits * Math.Abs(other);

    public bool Meets(Rounded other) =>
        Math.Abs(Value - other.Value) <= Slack + other.Slack + 1e-6 * Math.Abs(other.Value);

    public static Rounded OfNumber(double number)
    {
        // Most numbers have all their digits, which one step shows.
        int decimals = Math.Round(number, MostDecimals - 1) == number ? 0 : MostDecimals;
        while (decimals < MostDecimals && Math.Round(number, decimals) != number)
            decimals++;
        return new(number, HalfUnit(decimals));
    }

    // Some cultures write their minus as U+2212.
    private static Rounded? OfText(string text)
    {
        WrittenNumber written = NumberText.Read(text.TrimStart('-', '\u2212').TrimEnd('%').Trim());
        char mark = NumberText.DecimalMarkOf(CultureInfo.CurrentCulture);
        if (!written.IsNumber || (written.IsAmbiguous && written.Mark != mark))
            return null;
        double size = written.With(mark);
        double unit = text[^1] == '%' ? 0.01 : 1;
        double slack = text.IndexOfAny(['E', 'e']) < 0 ? HalfUnit(written.Decimals) : OfNumber(size).Slack;
        return new((text[0] is '-' or '\u2212' ? -size : size) * unit, slack * unit);
    }

    private static double HalfUnit(int decimals) => 0.5 * Math.Pow(10, -decimals);
}
