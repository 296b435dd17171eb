using System.Text;

namespace MmnG.Commands;

/// <summary>
/// The file options of the cmdlets that read tables. Each declares them, as LogCommand's are released.
/// </summary>
internal interface ITableParameters
{
    string? DurationUnit { get; }

    char? Delimiter { get; }

    Encoding? Encoding { get; }

    CultureInfo? Culture { get; }

    string[]? DateFormat { get; }

    string? Worksheet { get; }

    SwitchParameter SkipInvalid { get; }
}

internal static class TableParameters
{
    public static T WithFileOptions<T>(this ITableParameters given, T options)
        where T : TableOptions =>
        options with
        {
            DurationUnit = Choice.NamedOrNull<DurationUnit>(given.DurationUnit),
            Delimiter = given.Delimiter,
            Encoding = given.Encoding,
            Culture = given.Culture,
            DateFormat = given.DateFormat,
            Worksheet = given.Worksheet,
            SkipInvalid = given.SkipInvalid,
        };
}
