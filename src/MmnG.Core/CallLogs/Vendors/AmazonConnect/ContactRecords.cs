namespace MmnG;

/// <summary>
/// The latest record of each contact. Any may be repeated in a later file, so none counts before the end.
/// </summary>
internal sealed class ContactRecords
{
    private readonly Dictionary<string, Contact> latest = [];

    public void Offer(string id, Contact contact)
    {
        if (!latest.TryGetValue(id, out Contact known) || known.Updated <= contact.Updated)
            latest[id] = contact;
    }

    public void Flush(ReadContext context)
    {
        foreach (Contact contact in latest.Values)
        {
            if (contact.Call is not { } call)
                continue;
            if (contact.NotInbound is { } evidence)
                context.LeaveOut(Exclusion.NotInbound, call, () => evidence);
            else
                context.Emit(ref call);
        }
        latest.Clear();
    }
}

/// <summary>One version of a contact's record.</summary>
/// <param name="Updated">The instant at which it was written.</param>
/// <param name="Call">Null for a contact that entered no queue.</param>
/// <param name="NotInbound">What shows that it is no inbound voice call, if it is left out for that.</param>
internal readonly record struct Contact(long Updated, LoggedCall? Call, string? NotInbound);
