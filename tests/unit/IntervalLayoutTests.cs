namespace MmnG.Tests;

public class IntervalLayoutTests : Logs
{
    [Theory]
    [InlineData("Time,46083,46084\n08:00,10,11\n08:30,13,14", "2026-03-02 08:30|1800|13")]
    [InlineData("Day,08:00,08:30,09:00\nMon,10,11,12\nTue,13,14,15", "Monday08:30:00|1800|11")]
    [InlineData("Plan\n,8 AM,9 AM,10 AM\nMon,10,11,12\nTue,13,14,15", "Monday09:00:00|3600|11")]
    [InlineData("Date,08:00,08:30,09:00,Total\n13/03/2026,1,2,3,6\nTotal,1,2,3,6", "2026-03-13 08:30|1800|2")]
    [InlineData("Time,ACD Calls,Aban Calls\n08:00,20,2\n08:30,30,4", "08:30:00|1800|34")]
    public void Reads_the_layout(string text, string second)
    {
        TableInterval row = Read(text)[1];

        string time = FormattableString.Invariant($"{row.Start:yyyy-MM-dd HH:mm}{row.DayOfWeek}{row.TimeOfDay}");
        Assert.Equal(second, $"{time}|{row.IntervalSeconds}|{row.Calls}");
    }

    [Theory]
    [InlineData("Time,2-Mar,3-Mar\n08:00,10,11", "without a year")]
    [InlineData("Time,Mon 2/3,Tue 3/3\n08:00,10,11", "without a year")]
    [InlineData("Zeit;02.03.;03.03.\n08:00;10;11", "without a year")]
    [InlineData("\"Time;Calls;AHT\"\n\"08:00;10;200\"", "several names in one")]
    [InlineData("Time,Calls,Abandoned\n08:00,100,0.05", "holds shares")]
    [InlineData("Time,Calls,Answered\n08:00,100,0.95", "holds shares")]
    [InlineData("Time,Calls,AHT,Calls,AHT\n08:00,10,200,11,210", "a row for each")]
    public void Names_the_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<Exception>(() => Read(text)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("Time,Calls,HandleTime\n08:00,10,2000\n08:30,12,2400", "about 200 s each")]
    [InlineData("Time,ACD Calls,Aban Calls\n08:00,20,2", "answered plus")]
    [InlineData("Date,Calls\n2026-01-01,900\n2026-02-01,800\n2026-03-01,900", "28 days apart")]
    public void Warns_of_a_doubtful_figure(string text, string doubt)
    {
        Read(text);

        Assert.Contains(Heard.Warnings, warning => warning.Contains(doubt, StringComparison.Ordinal));
    }

    private List<TableInterval> Read(string text)
    {
        var reader = new IntervalTableReader(new(), Heard);
        reader.Read([Save(text)]);
        return reader.Finish();
    }
}
