using System.Text;

namespace MmnG.Tests;

/// <summary>A temporary folder of logs, and ways to read them.</summary>
public abstract class Logs : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("mmng");
    private int files;

    private protected Listener Heard { get; } = new();

    public void Dispose()
    {
        folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    private protected static string Brief(IEnumerable<CallRecord> calls) =>
        string.Join(" ", calls.Select(call => FormattableString.Invariant($"{call.Outcome[0]}{call.WaitSeconds}")));

    private protected static IEnumerable<Dictionary<string, object>> Records(string text, char delimiter = ',')
    {
        string[][] lines =
        [
            .. text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(delimiter)),
        ];
        return lines
            .Skip(1)
            .Select(cells => lines[0].Zip(cells).ToDictionary(cell => cell.First, cell => (object)cell.Second));
    }

    private protected static string Case(string name) =>
        Path.Combine(AppContext.BaseDirectory, "data/cases/logs", name);

    private protected string Save(string text) => Save(Encoding.UTF8.GetBytes(text));

    private protected string Save(byte[] bytes)
    {
        string path = Path.Combine(folder.FullName, $"log{++files}");
        File.WriteAllBytes(path, bytes);
        return path;
    }

    /// <summary>The input is a path, paths, or records.</summary>
    private protected LogReader Feed(object input, ICallSink sink, LogOptions options = null)
    {
        var reader = new LogReader(options ?? new(), sink, Heard);
        if (input is IEnumerable<Dictionary<string, object>> records)
        {
            foreach (var record in records)
                reader.Read(new Record(record));
        }
        else
        {
            reader.Read(input as string[] ?? [(string)input]);
        }
        reader.Finish();
        return reader;
    }

    private protected List<CallRecord> Calls(object input, LogOptions options = null)
    {
        List<CallRecord> calls = [];
        Feed(input, new CallRecordSink(calls.Add), options);
        return calls;
    }

    private protected PatienceEstimate Estimate(
        object input,
        LogOptions options = null,
        EstimateOptions estimate = null
    )
    {
        var tallies = new PatienceTallies(byQueue: false);
        LogReader reader = Feed(input, tallies, options);
        reader.RequireCalls();
        return PatienceEstimate.From(
            tallies.Groups.InOrder().Single().Group,
            null,
            reader.SkippedRows,
            estimate ?? new()
        );
    }

    private protected LogIntervals Report(object input, IntervalOptions intervals = null, LogOptions options = null)
    {
        var tallies = new IntervalTallies(intervals ?? new());
        LogReader reader = Feed(input, tallies, options);
        reader.RequireCalls();
        return new(tallies, reader.Zone, Heard, options?.Selection);
    }

    private protected sealed class Listener : IRunObserver
    {
        public List<string> Warnings { get; } = [];

        public List<string> Explanations { get; } = [];

        public CancellationToken Cancellation { get; set; }

        public void Warn(string message) => Warnings.Add(message);

        public void Explain(string message) => Explanations.Add(message);

        public void Progress(string activity, double share) { }
    }

    private sealed class Record(Dictionary<string, object> cells) : IRecord
    {
        public IEnumerable<string> Names => cells.Keys;

        public bool HasShape(string[] names) => Names.SequenceEqual(names);

        public bool TryGet(string name, out object value) => cells.TryGetValue(name, out value);
    }
}
