using System.Reflection;
using System.Text.Json;

namespace MmnG.Tests;

/// <summary>Every option that names a column takes effect or is an error. New options are found by reflection.</summary>
public class ColumnOptionTests : Logs
{
    // No option can use this column and give the same result, so a read that is unchanged has ignored it.
    private const string Spare = "Spare";
    private const string SpareValue = "outbound";

    public static TheoryData<string> LogCases =>
        [
            "transfer-stamp.csv",
            "placeholder-id.csv",
            "bank-columns-subset.csv",
            "genesys-callback.csv",
            "connect-search.csv",
            "connect-transfer.jsonl",
            "3cx-call-report.csv",
            "asterisk-created.csv",
            "asterisk-requeue.log",
        ];

    [Theory, MemberData(nameof(LogCases))]
    public void A_named_column_must_exist_whatever_the_cmdlet_reads(string name)
    {
        foreach (LogOptions options in EachOption<LogOptions>("nope"))
        {
            ICallSink[] sinks = [new CallRecordSink(_ => { }), new PatienceTallies(byQueue: false), new FindingsSink()];
            foreach (ICallSink sink in sinks)
                Assert.Throws<MmnGException>(() => Feed(Case(name), sink, options));
        }
    }

    [Theory]
    [InlineData("transfer-stamp.csv")]
    [InlineData("placeholder-id.csv")]
    [InlineData("genesys-callback.csv")]
    [InlineData("connect-search.csv")]
    public void An_option_changes_the_calls_or_is_refused(string name)
    {
        string log = WithSpareColumn(File.ReadAllText(Case(name)));
        AssertEachOptionTells<LogOptions>(options => Calls(log, options));
    }

    [Fact]
    public void An_option_changes_the_calls_of_a_queue_log_or_is_refused()
    {
        TestCall[] calls =
        [
            new(new(2026, 3, 16, 9, 0, 0), Wait: 5, Served: true, Handle: 60, "Help", "A1"),
            new(new(2026, 3, 16, 9, 0, 2), Wait: 9, Served: false, Handle: 0, "Help", "A1"),
        ];
        string log = WithSpareColumn(LogWriter.AsteriskTable(calls));
        AssertEachOptionTells<LogOptions>(options => Calls(log, options));
    }

    [Theory]
    [InlineData("Start,Calls,AHT\n08:00,10,200\n08:30,12,200")]
    [InlineData("Time,Monday,Tuesday\n08:00,10,20\n08:30,12,22")]
    [InlineData("Date,08:00,08:30,09:00\n2026-03-16,10,20,30\n2026-03-17,12,22,32")]
    public void An_option_changes_the_intervals_or_is_refused(string text)
    {
        string table = WithSpareColumn(text);
        AssertEachOptionTells<IntervalTableOptions>(options => Intervals(table, options));
        foreach (IntervalTableOptions options in EachOption<IntervalTableOptions>("nope"))
            Assert.Throws<MmnGException>(() => Intervals(table, options));
    }

    [Fact]
    public void An_option_for_a_field_that_the_cmdlet_does_not_read_is_accepted()
    {
        var options = new LogOptions { TransferColumn = ["transfer"], AgentColumn = "agent_number" };
        Assert.Equal(6, Feed(Case("transfer-stamp.csv"), new PatienceTallies(byQueue: false), options).Calls);
    }

    private static IEnumerable<T> EachOption<T>(string column)
        where T : new()
    {
        foreach (
            PropertyInfo option in typeof(T)
                .GetProperties()
                .Where(own => own.Name.EndsWith("Column", StringComparison.Ordinal))
        )
        {
            var options = new T();
            option.SetValue(options, option.PropertyType.IsArray ? new[] { column } : column);
            yield return options;
        }
    }

    private void AssertEachOptionTells<T>(Func<T, object> read)
        where T : new()
    {
        string Told(T options)
        {
            Heard.Explanations.Clear();
            return JsonSerializer.Serialize(read(options)) + string.Concat(Heard.Explanations);
        }

        string plain = Told(new());
        foreach (T options in EachOption<T>(Spare))
        {
            string told = null;
            Exception refusal = Xunit.Record.Exception(() => told = Told(options));
            Assert.True(refusal is MmnGException || (refusal is null && told != plain), $"Ignored: {options}");
        }
    }

    private string WithSpareColumn(string text)
    {
        string[] lines = text.TrimEnd().Split('\n');
        return Save(string.Concat(lines.Select((line, i) => $"{line.TrimEnd()},{(i == 0 ? Spare : SpareValue)}\n")));
    }

    private List<TableInterval> Intervals(string path, IntervalTableOptions options)
    {
        var reader = new IntervalTableReader(options, Heard);
        reader.Read([path]);
        return reader.Finish();
    }
}
