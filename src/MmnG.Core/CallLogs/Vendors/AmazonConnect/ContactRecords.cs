namespace MmnG;

/// <summary>
/// The latest record of each contact. Any may be repeated in a later file, so none counts before the end.
/// </summary>
internal sealed class ContactRecords
{
    private readonly Dictionary<string, (long Updated, LoggedCall? Call)> latest = [];

    /// <param name="id">The contact's id.</param>
    /// <param name="updated">The instant at which the record was written.</param>
    /// <param name="call">Null for a contact that is no call to a queue.</param>
    public void Offer(string id, long updated, LoggedCall? call)
    {
        if (!latest.TryGetValue(id, out var known) || known.Updated <= updated)
            latest[id] = (updated, call);
    }

    public void Flush(ReadContext context)
    {
        foreach (var record in latest.Values)
        {
            if (record.Call is { } call)
                context.Emit(ref call);
        }
        latest.Clear();
    }
}
