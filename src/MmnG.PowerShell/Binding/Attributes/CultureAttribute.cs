namespace MmnG.Commands;

internal sealed class CultureAttribute : StrictAttribute
{
    protected override object Read(object? value)
    {
        if (Values.Unwrap(value) is CultureInfo given)
            return given;
        string name = value?.ToString() ?? "?";
        if (CellText.Is(name, "Invariant"))
            return CultureInfo.InvariantCulture;

        // GetCultureInfo invents a culture for any well-formed name.
        CultureInfo[] known = CultureInfo.GetCultures(CultureTypes.AllCultures);
        return Array.Find(known, culture => CellText.Is(name, culture.Name))
            ?? throw Problem.InvalidValue.Error(
                $"{Values.Show(value)} is not a culture on this machine. Give a name such as en-US, en-GB or de-DE."
            );
    }
}
