namespace MmnG.Commands;

internal sealed class DateAttribute : StrictAttribute
{
    /// <summary>Whether the parameter is an array, which may be empty, as a list of holidays may.</summary>
    public bool Many { get; set; }

    protected override object Read(object? value)
    {
        if (!Many)
            return Dates.Read(Values.Unwrap(value) is IList { Count: 1 } list ? list[0] : value);
        return Values.Items(value).Where(item => !Values.IsBlank(item)).Select(Dates.Read).ToArray();
    }
}

internal sealed class HolidaysAttribute : StrictAttribute
{
    protected override object Read(object? value) => SpecialDays.Holidays(value);
}

internal sealed class MomentAttribute : StrictAttribute
{
    protected override object Read(object? value) => Dates.ReadMoment(value);
}
