namespace MmnG;

/// <summary>Whether the log names its queues, so that a call without one never reached a queue.</summary>
internal sealed class NamedQueuesAmbiguity(TableHead head, int column, LogTraits traits) : TraitAmbiguity
{
    protected override bool IsShown => traits.NamesQueues;

    public override void Observe(Row row)
    {
        Cell name = row[column];
        bool isRepeatedHeader = name.Is(head.Names[column]);
        if (!name.IsNone() && !isRepeatedHeader && !TotalLabels.IsCertain(name))
            traits.NamesQueues = true;
    }
}
