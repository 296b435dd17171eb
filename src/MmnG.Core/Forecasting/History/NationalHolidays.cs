using PublicHoliday;

namespace MmnG;

/// <summary>The holidays that a whole country keeps.</summary>
internal static class NationalHolidays
{
    // A parameter holds dates, and is bound before the history shows which years matter.
    private const int FirstYear = 1990;
    private const int LastYear = 2075;

    /// <summary>Whether the text has the shape of a country's code, such as NL.</summary>
    public static bool IsCode(string text) => text.Trim() is { Length: 2 or 3 } code && code.All(char.IsLetter);

    /// <summary>A holiday that is moved off a weekend counts on both days.</summary>
    public static DateTime[] Of(string country)
    {
        IPublicHolidays calendar = PublicHolidayFactory.GetPublicHolidayForCountry(CodeOf(country));
        IEnumerable<int> years = Enumerable.Range(FirstYear, LastYear - FirstYear + 1);
        var national = years.SelectMany(calendar.PublicHolidaysInformation).Where(holiday => holiday.IsPublic);
        return [.. national.SelectMany(holiday => new[] { holiday.HolidayDate, holiday.ObservedDate }).Distinct()];
    }

    private static PublicHolidayCountryCode CodeOf(string country)
    {
        string name = CellText.Is(country.Trim(), "UK") ? "GB" : country.Trim();
        if (IsCode(name) && Enum.TryParse(name, ignoreCase: true, out PublicHolidayCountryCode code))
            return code;

        var known = typeof(PublicHolidayCountryCode).GetEnumNames().Select(each => each.ToUpperInvariant());
        throw Problem.InvalidValue.Error(
            $"The holidays of {Wording.Quote(country)} are not known. Give their dates, such as '2026-12-25', "
                + $"or one of these countries: {string.Join(", ", known.OrderBy(each => each, StringComparer.Ordinal))}."
        );
    }
}
