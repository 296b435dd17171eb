namespace MmnG;

/// <summary>The columns of a phone system's report that tell its patience, for one shape of row.</summary>
internal sealed class ReportColumns
{
    public ReportColumns(PipedRow row)
    {
        Shape = row.Shape;
        Volume = row.NamesLike(ColumnNames.ReportKeys.Volume);
        Abandoned = row.NamesLike(ColumnNames.ReportKeys.Abandoned);
        Answered = row.NamesLike(ColumnNames.ReportKeys.Answered);
        Shares = row.NamesLike(ColumnNames.ReportKeys.AbandonedShare);
        Waits = Durations(row.NamesLike(ColumnNames.ReportKeys.Wait));
        SpeedsOfAnswer = Durations(row.NamesLike(ColumnNames.ReportKeys.SpeedOfAnswer));

        // A report that these names cannot read is read by the vocabulary, which also knows its units.
        bool hasHangUps = Abandoned.Length + Answered.Length + Shares.Length > 0;
        if (Volume.Length > 0 && hasHangUps && Waits.Length + SpeedsOfAnswer.Length > 0)
            return;
        Volume = Volume.Length > 0 ? Volume : Shape.Named(IntervalRole.Calls);
        Abandoned = Abandoned.Length > 0 ? Abandoned : Shape.Abandoned;
        Answered = Answered.Length > 0 ? Answered : Shape.Answered;
        Waits = Shape.Wait is { } wait ? [wait] : Waits;
        SpeedsOfAnswer = Shape.SpeedOfAnswer is { } speed ? [speed] : SpeedsOfAnswer;
        AreOfVocabulary = true;
    }

    public RowShape Shape { get; }

    public bool AreOfVocabulary { get; }

    public string[] Volume { get; }

    public string[] Abandoned { get; }

    public string[] Answered { get; }

    public string[] Shares { get; }

    public PipedDuration[] Waits { get; }

    public PipedDuration[] SpeedsOfAnswer { get; }

    /// <summary>What the report has no column for, each with its cure.</summary>
    public IEnumerable<string> Lacking()
    {
        if (Volume.Length == 0)
            yield return $"the calls offered ({Shape.CureFor(IntervalRole.Calls, "Calls", "name one Calls")})";
        if (Abandoned.Length + Answered.Length + Shares.Length == 0)
            yield return "the hang-ups (name one Abandoned or Answered)";
        if (Waits.Length + SpeedsOfAnswer.Length == 0)
            yield return "the mean wait (name one AverageWait or ASA)";
    }

    private static PipedDuration[] Durations(string[] names) =>
        Array.ConvertAll(names, name => new PipedDuration(name));
}
