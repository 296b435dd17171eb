namespace MmnG.Tests;

public class NationalHolidayTests
{
    [Theory]
    [InlineData("NL", "2026-04-27", true)] // King's Day
    [InlineData("nl", "2026-05-14", true)] // Ascension, 39 days after Easter on 5 April
    [InlineData("US", "2026-11-26", true)] // The fourth Thursday of November
    [InlineData("US", "2026-07-03", true)] // The Fourth of July is a Saturday
    [InlineData("US", "2026-07-04", true)]
    [InlineData("US", "2026-04-27", false)]
    [InlineData("UK", "2026-08-31", true)] // The last Monday of August
    [InlineData("DE", "2026-10-03", true)]
    [InlineData("DE", "2026-01-06", false)] // Only some states keep Epiphany
    public void A_country_stands_for_its_national_holidays(string country, string date, bool isHoliday) =>
        Assert.Equal(isHoliday, NationalHolidays.Of(country).Contains(Dates.Read(date)));

    [Fact]
    public void Every_country_that_the_refusal_names_has_holidays()
    {
        var refusal = Assert.Throws<MmnGException>(() => NationalHolidays.Of("XX"));

        string[] countries = refusal.Message.Split("countries: ")[1].TrimEnd('.').Split(", ");

        // Switzerland has the fewest: only four are kept in every canton.
        Assert.Contains("NL", countries);
        Assert.All(countries, country => Assert.True(NationalHolidays.Of(country).Count(day => day.Year == 2026) >= 4));
    }

    [Fact]
    public void Dates_and_countries_mix()
    {
        DateTime[] days = SpecialDays.Holidays(new object[] { "NL", "2026-12-31", "" });

        Assert.Contains(new DateTime(2026, 12, 25), days);
        Assert.Contains(new DateTime(2026, 12, 31), days);
    }
}
