using System.IO.Compression;
using System.Text;

namespace MmnG.Tests;

/// <summary>Files after the first are prepared on other cores, which must never show.</summary>
public class ManyFilesTests : Logs
{
    private const string Header = "Queue,Wait,Outcome\n";
    private const string Good = Header + "Sales,1,Answered\n";

    [Theory]
    [InlineData(Header + "A,5,Answered\n\n\"B\nC\",6,Abandoned\r\n\"D \"\"E\"\"\", 7 ,Answered")]
    [InlineData("Queue;Wait;Outcome\rA;5;Answered\rB;6;Abandoned\r")]
    [InlineData(Header + "A,5,Answered\nB,6")]
    [InlineData(Header + "A,5\nB,6,Answered")]
    [InlineData(Header + "A,5,Answered\n\n\"B\nC\",6,Answered\nD,soon,Answered\n")]
    [InlineData(Header + "A,soon,Answered\n\"B\"x,6,Answered\n")]
    [InlineData(Header + "A,5,Answered\n\"B\"x,6,Answered\n")]
    [InlineData(Header + "Zürich,5,Answered\n")]
    [InlineData("Queue,Colour\nA,red\n")]
    [InlineData("")]
    public void AFileReadsAlikeFirstAndLater(string text)
    {
        string path = Save(Encoding.Latin1.GetBytes(text));
        string[] others = [Save(Good), Save(Good), Save(Good), Save(Good)];

        string first = AllThatIsTold([path, .. others]);

        Assert.Equal(first, AllThatIsTold([others[0], path, .. others[1..]]));
        Assert.Equal(first, AllThatIsTold([.. others, path]));
    }

    [Fact]
    public void TheFirstFaultInOrderIsTheOneTold()
    {
        string badRow = Save(Good + "Sales,soon,Answered\n");
        string notText = Save(
            new byte[100]
                .Select((_, i) => (byte)(1 + i % 5))
                .ToArray()
        );

        var error = Assert.Throws<MmnGException>(() => Calls(new[] { Save(Good), badRow, notText }));

        Assert.StartsWith($"'{badRow}', line 3:", error.Message);
    }

    [Fact]
    public void CallsComeInTheOrderOfTheirFiles()
    {
        int[] waits = [.. Enumerable.Range(1, 40)];
        string[] paths = [.. waits.Select(wait => Save($"{Header}Sales,{wait},Answered\n"))];

        Assert.Equal(string.Join(" ", waits.Select(wait => $"S{wait}")), Brief(Calls(paths)));
    }

    [Fact]
    public void AFileThatUnpacksBeyondWhatIsHeldIsReadWhole()
    {
        const int Rows = 300_000;
        using var packed = new MemoryStream();
        using (var writer = new StreamWriter(new GZipStream(packed, CompressionLevel.Fastest)))
            writer.Write(Header + string.Concat(Enumerable.Repeat("Sales,1,Answered\n", Rows)));

        LogReader reader = Feed(new[] { Save(Good), Save(packed.ToArray()) }, new CallRecordSink(_ => { }));

        Assert.Equal(Rows + 1, reader.Calls);
    }

    [Fact]
    public void DaysThatReadBothWaysTakeTheOrderOfALaterFile()
    {
        int[] days = [1, 2, 3, 4, 5, 13, 6];
        string[] paths = [.. days.Select(day => Save($"Date,Time,Wait,Outcome\n{day}/3/2026,9:00:00,1,Answered\n"))];

        Assert.Equal(
            days.Select(day => (DateTime?)new DateTime(2026, 3, day, 9, 0, 0)),
            Calls(paths).Select(call => call.Arrival)
        );
    }

    [Fact]
    public void SmallFilesReportProgressAndCanBeStopped()
    {
        using var stop = new CancellationTokenSource();
        var observer = new StopsHalfway(stop);
        var reader = new LogReader(new(), new CallRecordSink(_ => { }), observer);

        Assert.Throws<OperationCanceledException>(() => reader.Read([Save(Good), Save(Good), Save(Good), Save(Good)]));
        Assert.Equal([0.25, 0.5], observer.Shares);
    }

    private string AllThatIsTold(string[] paths)
    {
        Heard.Warnings.Clear();
        try
        {
            IEnumerable<string> calls = Calls(paths).Select(call => $"{call.Queue} {Brief([call])}").Order();
            return string.Join("\n", [.. calls, .. Heard.Warnings]);
        }
        catch (MmnGException error)
        {
            return $"{error.ErrorId}: {error.Message}";
        }
    }

    private sealed class StopsHalfway(CancellationTokenSource stop) : IRunObserver
    {
        public List<double> Shares { get; } = [];

        public CancellationToken Cancellation => stop.Token;

        public void Warn(string message) { }

        public void Explain(string message) { }

        public void Progress(string activity, double share)
        {
            Shares.Add(share);
            if (share >= 0.5)
                stop.Cancel();
        }
    }
}
