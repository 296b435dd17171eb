using System.Text;

namespace MmnG.Commands;

internal sealed class DelimiterAttribute : StrictAttribute
{
    protected override object Read(object? value) =>
        Values.Unwrap(value)?.ToString()?.ToLowerInvariant() switch
        {
            "tab" or "\\t" or "`t" => '\t',
            [var single] when !char.IsLetterOrDigit(single) && single is '\t' or >= ' ' and < '\u007F' and not '"' =>
                single,
            _ => throw Problem.InvalidValue.Error(
                $"{Values.Show(value)} is not a delimiter. Give one ASCII character, such as ';', or the word tab."
            ),
        };
}

internal sealed class EncodingAttribute : StrictAttribute
{
    protected override object Read(object? value) =>
        Values.Unwrap(value) as Encoding ?? TextEncodings.Named(value?.ToString() ?? "");
}

internal sealed class CultureAttribute : StrictAttribute
{
    // GetCultureInfo invents a culture for any well-formed name.
    protected override object Read(object? value) =>
        Values.Unwrap(value) as CultureInfo
        ?? (CellText.Is(value?.ToString() ?? "", "Invariant") ? CultureInfo.InvariantCulture : null)
        ?? Array.Find(CultureInfo.GetCultures(CultureTypes.AllCultures), culture =>
            CellText.Is(value?.ToString() ?? "?", culture.Name)
        )
        ?? throw Problem.InvalidValue.Error(
            $"{Values.Show(value)} is not a culture on this machine. Give a name such as en-US, en-GB or de-DE."
        );
}

internal sealed class TimeZoneAttribute : StrictAttribute
{
    protected override object Read(object? value)
    {
        if (Values.Unwrap(value) is TimeZoneInfo zone)
            return zone;
        string name = value?.ToString() ?? "";
        if (StampText.TryOffset(name, 0, out short minutes) && Math.Abs(minutes) <= 14 * 60)
            return TimeZoneInfo.CreateCustomTimeZone(name, TimeSpan.FromMinutes(minutes), name, name);
        try
        {
            return TimeZoneInfo.FindSystemTimeZoneById(name);
        }
        catch (Exception error)
            when (error
                    is TimeZoneNotFoundException
                        or InvalidTimeZoneException
                        or ArgumentException
                        or System.Security.SecurityException
            )
        {
            throw Problem.InvalidValue.Error(
                $"{Values.Show(value)} is not a time zone on this machine. Give an Id from Get-TimeZone -ListAvailable, such as Europe/Berlin, or an offset such as UTC+01:00.",
                error
            );
        }
    }
}
