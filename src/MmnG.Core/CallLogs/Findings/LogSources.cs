namespace MmnG;

/// <summary>Numbers the files of a read, and the pipeline, so that a call can remember where it came from.</summary>
internal sealed class LogSources
{
    private readonly List<TableHead> heads = [];
    private readonly Dictionary<string, int> numbers = [];

    public int NumberOf(TableHead head)
    {
        if (numbers.TryGetValue(head.Source, out int number))
            return number;

        numbers.Add(head.Source, heads.Count);
        heads.Add(head with { Sample = [] });
        return heads.Count - 1;
    }

    public string NameOf(int source) => heads[source].Source;

    /// <summary>The number of the piped rows, or −1.</summary>
    public int Pipeline => numbers.TryGetValue(TableHead.PipedRows, out int number) ? number : -1;
}
