namespace MmnG;

/// <summary>One call from a program. It keeps what a cmdlet would write beside its output, for the result.</summary>
internal sealed class ProgramRun(CancellationToken cancellation) : IRunObserver
{
    private readonly List<string> warnings = [];
    private readonly HashSet<string> warnedKinds = [];
    private readonly List<CallLogFinding> findings = [];
    private readonly List<string> notes = [];

    public CancellationToken Cancellation => cancellation;

    public void Warn(string message) => warnings.Add(message);

    public void Warn(RunWarning warning)
    {
        if (warnedKinds.Add(warning.Kind))
            Warn(warning.Message);
    }

    public void WarnAbout(TrafficResult result, string? place)
    {
        foreach (RunWarning warning in ResultWarnings.About(result))
            Warn(place is null ? warning : warning with { Message = $"{place}: {warning.Message}" });
    }

    public void Explain(string message) => notes.Add(message);

    public void Progress(string activity, double share) { }

    public void Keep(IEnumerable<CallLogFinding> found) => findings.AddRange(found);

    public MmnGResult<T> Single<T>(Func<ProgramRun, T> compute)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return new(compute(this), warnings, findings, notes);
        }
        catch (MmnGException error)
        {
            // What was said before a refusal often explains it.
            error.Data[nameof(MmnGResult<>.Warnings)] = warnings.ToArray();
            error.Data[nameof(MmnGResult<>.Notes)] = notes.ToArray();
            throw;
        }
    }

    public MmnGResult<IReadOnlyList<T>> List<T>(Func<ProgramRun, IEnumerable<T>> compute) =>
        Single<IReadOnlyList<T>>(_ => Each(compute(this)).ToList().AsReadOnly());

    /// <summary>The items, none of them null, for as long as the run is not cancelled.</summary>
    public IEnumerable<T> Each<T>(IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string name = "")
    {
        foreach (T item in Require.Given(items, name))
        {
            cancellation.ThrowIfCancellationRequested();
            yield return Require.Item(item, name);
        }
    }

    public LogReader Read(CallLog log, ICallSink sink)
    {
        var reader = new LogReader(Require.Given(log).ToOptions(), sink, this);
        reader.Read(log.FullPaths());
        reader.Finish();
        findings.AddRange(reader.Findings);
        return reader;
    }
}

/// <summary>What a method of <see cref="CallCentre"/> computed, with the reasons to doubt it.</summary>
/// <typeparam name="T">The kind of value.</typeparam>
public sealed class MmnGResult<T>
{
    internal MmnGResult(T value, List<string> warnings, List<CallLogFinding> findings, List<string> notes)
    {
        Value = value;
        Warnings = warnings.AsReadOnly();
        Findings = findings.AsReadOnly();
        Notes = notes.AsReadOnly();
    }

    /// <summary>The answer.</summary>
    public T Value { get; }

    /// <summary>The reasons to doubt the answer, each with its cure. Show or log them.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// What was mended or found doubtful in a log, with the days and calls affected. Those of severity Error or
    /// Warning are also among the <see cref="Warnings"/>. After an Error, staffing from the log would be wrong.
    /// </summary>
    public IReadOnlyList<CallLogFinding> Findings { get; }

    /// <summary>What was chosen on the way, such as the columns of a log. A cmdlet shows these with -Verbose.</summary>
    public IReadOnlyList<string> Notes { get; }
}
