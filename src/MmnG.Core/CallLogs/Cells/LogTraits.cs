namespace MmnG;

/// <summary>What any file of a read has shown of the log as a whole.</summary>
internal sealed class LogTraits
{
    public bool NamesQueues { get; set; }

    /// <summary>How many answered calls were seen with a blank wait.</summary>
    public int BlankWaits { get; set; }

    public bool WritesZeroWait { get; set; }

    /// <summary>The direction and channel columns that have inbound voice, by <see cref="CellText.Key"/>.</summary>
    public HashSet<string> ColumnsWithInboundVoice { get; } = [];
}

/// <summary>
/// Whether the log has a trait. Every file that observes it writes to the same <see cref="LogTraits"/>, so there is
/// nothing to borrow, and a trait that no row shows is absent.
/// </summary>
internal abstract class TraitAmbiguity : SharedAmbiguity
{
    private bool isConcluded;

    public sealed override bool IsSettled => isConcluded || IsShown;

    protected abstract bool IsShown { get; }

    public sealed override void Conclude(string source) => isConcluded = true;

    // A table of another layout has no counterpart, and nothing to show.
    public sealed override Ambiguity CounterpartIn(CellReader other) =>
        other.Ambiguities.Find(ambiguity => ambiguity.GetType() == GetType()) ?? new Absent();

    public sealed override void Borrow(IReadOnlyList<Ambiguity> settled) { }

    private sealed class Absent : TraitAmbiguity
    {
        protected override bool IsShown => true;

        public override void Observe(Row row) { }
    }
}
