namespace MmnG.Commands;

internal sealed class DelimiterAttribute : StrictAttribute
{
    protected override object Read(object? value)
    {
        string? text = Values.Unwrap(value)?.ToString()?.ToLowerInvariant();
        if (text is "tab" or "\\t" or "`t")
            return '\t';
        if (text is [var single] && CanDelimit(single))
            return single;
        throw Problem.InvalidValue.Error(
            $"{Values.Show(value)} is not a delimiter. Give one ASCII character, such as ';', or the word tab."
        );
    }

    private static bool CanDelimit(char character)
    {
        bool isPrintableAscii = character is >= ' ' and <= '~';
        bool belongsToCells = char.IsLetterOrDigit(character) || character == '"';
        return character == '\t' || (isPrintableAscii && !belongsToCells);
    }
}
