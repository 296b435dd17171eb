namespace MmnG;

/// <summary>
/// Interpolated text whose numbers and dates read the same in every culture. Unlike a FormattableString it may be
/// joined from several parts, as in $"..." + $"...", so that a long message can span lines.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct InvariantText(int literalLength, int formattedCount)
{
    private const int UsualValueLength = 12;

    private readonly StringBuilder text = new(literalLength + UsualValueLength * formattedCount);

    public static string Invariant(InvariantText interpolated) => interpolated.ToString();

    public void AppendLiteral(string literal) => text.Append(literal);

    public void AppendFormatted<T>(T value, string? format = null)
    {
        if (value is IFormattable formattable)
            text.Append(formattable.ToString(format, CultureInfo.InvariantCulture));
        else
            text.Append(value?.ToString());
    }

    public override string ToString() => text.ToString();
}
