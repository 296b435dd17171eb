namespace MmnG.Tests;

public class IntervalFigureTests : Logs
{
    [Theory]
    [InlineData("Totaal")]
    [InlineData("EINDTOTAAL")]
    [InlineData("Gesamt:")]
    [InlineData("Total général")]
    [InlineData("Totale")]
    [InlineData("Итого")]
    [InlineData("合計")]
    public void Passes_over_a_total_in_any_column(string label)
    {
        Assert.Equal([5, 6], Calls($"Time,Calls\n08:00,5\n08:30,6\n{label},11"));
        Assert.Equal([5, 6], Calls($"Time,Queue,Calls\n08:00,A,5\n08:00,B,6\n08:00,{label},11"));
        Assert.Equal([5, 6], Calls($"Queue,Calls\nA,5\nB,6\n{label},11"));
    }

    [Theory]
    [InlineData("All", 11, 2, "left out")]
    [InlineData("Alle wachtrijen", 11, 2, "left out")]
    [InlineData("Subtotal", 11, 2, "left out")]
    [InlineData("", 11, 2, "left out")]
    [InlineData("All", 14, 3, "was kept")]
    [InlineData("Total Rewards", 14, 3, null)]
    [InlineData("Allergy", 11, 3, null)]
    public void Notices_a_queue_that_sums_the_others(string queue, int calls, int kept, string warning)
    {
        Assert.Equal(kept, Read($"Time,Queue,Calls\n08:00,A,5\n08:00,B,6\n08:00,{queue},{calls}").Count);
        AssertWarning(warning);
    }

    [Theory]
    [InlineData("Answered,Total talk time\n08:00,50,40,8000", 200.0, null)]
    [InlineData("Answered,Total Handle\n08:00,50,40,2:13:20", 200.0, null)]
    [InlineData("Answered,Total Talk,Total Hold,Total ACW\n08:00,50,40,8000,40,400", 211.0, null)]
    [InlineData("Answered,Avg Talk,Total ACW\n08:00,50,40,200,400", 210.0, null)]
    [InlineData("Answered,Handle time (sum)\n08:00,3,2,400", 200.0, null)]
    [InlineData("Answered,Total Handle\n8,2,2,400\n9,1,1,190\n10,4,4,820\n11,0,0,0\n12,3,3,570", 200.0, null)]
    [InlineData("Answered,Avg Total Handle\n08:00,50,40,200", 200.0, null)]
    [InlineData("Abandoned,Total talk time\n08:00,50,10,8000", 200.0, "-AnsweredColumn")]
    [InlineData("Answered,Total handle time\n08:00,10,10,300", null, "Sum or Avg")]
    [InlineData("Answered,Total Handle\n8,5,5,1500\n9,9,9,1400\n10,20,20,1550\n11,7,7,1600", null, "Sum or Avg")]
    [InlineData("Answered,AVG TALK TIME,TOTAL AFTER CALL\n08:00,36,32,5:15,16:00", 345.0, null)]
    [InlineData("Avg Talk Time,Avg Work Time,Avg Held Time,Calls after hours\n08:00,50,200,30,10,7", 240.0, null)]
    [InlineData("Avg Talk,ACW Time\n08:00,50,200,1500", 1700.0, "about 30 s each")]
    public void Divides_a_summed_handle_time(string rest, double? seconds, string warning)
    {
        Assert.Equal(seconds, Read("Time,Calls," + rest)[0].HandleTimeSeconds);
        AssertWarning(warning);
    }

    [Fact]
    public void Divides_sums_that_the_options_name()
    {
        var options = new IntervalTableOptions { HandleTimeColumn = ["Total busy"], WaitColumn = "Total wait" };

        TableInterval row = Read("Time,Calls,Answered,Total busy,Total wait\n08:00,50,40,8000,1000", options)[0];

        Assert.Equal(200, row.HandleTimeSeconds);
        Assert.Equal(20, row.ObservedAverageWaitSeconds);
        AssertWarning("divided by the calls offered");
    }

    [Theory]
    [InlineData("Calls/h")]
    [InlineData("Calls per hour")]
    [InlineData("Hourly volume")]
    [InlineData("Anrufe pro Stunde")]
    public void Converts_a_rate_to_the_calls_of_the_interval(string name)
    {
        TableInterval row = Read($"Time,{name},Abandoned\n08:00,100,5\n08:15,120,6")[0];

        Assert.Equal(25, row.Calls);
        Assert.Equal(0.2, row.ObservedAbandonProbability);
        AssertWarning(null);
    }

    [Theory]
    [InlineData("Calls per half hour")]
    [InlineData("Calls per 1/2 hr")]
    [InlineData("Calls/half hour")]
    public void Leaves_a_count_for_part_of_an_hour(string name) =>
        Assert.Equal(100, Read($"Time,{name}\n08:00,100\n08:30,120", new() { CallsColumn = name })[0].Calls);

    [Theory]
    [InlineData("Answered,Abandoned\n08:00,100,95,20", "115 calls answered or abandoned")]
    [InlineData("Answered\n08:00,100,120", "only 100 offered")]
    [InlineData("Answered,Abandoned\n08:00,100,95,5", null)]
    [InlineData("Wait Time\n08:00,100,2000", "about 20 s each")]
    public void Warns_of_figures_that_do_not_fit(string rest, string warning)
    {
        Read("Time,Calls," + rest);

        AssertWarning(warning);
    }

    [Theory]
    [InlineData("Time,Calls,AHT (mm:ss)\n08:00,5,4.30", "colon")]
    [InlineData("Time;Calls;AHT (m:ss)\n08:00;5;4,3", "colon")]
    [InlineData("Time,Calls/h\n08:00,100", "-Interval")]
    public void Refuses_what_reads_two_ways(string text, string cure) =>
        Assert.Contains(cure, Assert.Throws<MmnGException>(() => Read(text)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("4:30", false, 270)]
    [InlineData("0.003125", false, 270)]
    [InlineData("4.30", true, 258)]
    public void Reads_the_rest_under_the_name_of_a_clock(string cell, bool inMinutes, double seconds)
    {
        var options = new IntervalTableOptions { DurationUnit = inMinutes ? DurationUnit.Minutes : null };

        Assert.Equal(seconds, Read($"Time,Calls,AHT (m:ss)\n08:00,5,{cell}", options)[0].HandleTimeSeconds);
    }

    [Fact]
    public void Reads_the_names_of_Amazon_Connect()
    {
        TableInterval row = Read(
            "Queue,StartInterval,EndInterval,Contacts incoming,Contacts queued,Contacts handled,"
                + "Contacts handled incoming,Contacts abandoned,Contact handle time,Average handle time,Calls waiting\n"
                + "A,2026-03-02T08:00:00.000Z,2026-03-02T08:30:00.000Z,60,50,55,45,5,11000,200,3"
        )[0];

        double?[] read = [row.Calls, row.Answered, row.HandleTimeSeconds, row.ObservedAverageWaitSeconds];
        Assert.Equal([50, 45, 200, null], read);
        AssertWarning(null);
    }

    [Fact]
    public void Carries_numbers_as_numbers_and_codes_as_text()
    {
        const string Text =
            "Time,Calls,Cost,Seats,Site,Line,Remark\n08:00,5,1.250,9,12,+3120,4\n08:30,6,2.5,,007,+31,x";

        Assert.Equal([1.25, 9.0, "12", "+3120", "4"], Read(Text)[0].Carried.Select(cell => cell.Value));
    }

    private void AssertWarning(string words)
    {
        if (words is null)
            Assert.Empty(Heard.Warnings);
        else
            Assert.Contains(words, Assert.Single(Heard.Warnings), StringComparison.Ordinal);
    }

    private double[] Calls(string text) => [.. Read(text).Select(row => row.Calls!.Value)];

    private List<TableInterval> Read(string text, IntervalTableOptions options = null)
    {
        var reader = new IntervalTableReader(options ?? new(), Heard);
        reader.Read([Save(text)]);
        return reader.Finish();
    }
}
