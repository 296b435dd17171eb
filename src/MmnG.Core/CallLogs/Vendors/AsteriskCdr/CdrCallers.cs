namespace MmnG;

/// <summary>
/// Tells which rings belong to one caller. An id such as 1773651600.12 looks like a number, so a spreadsheet rounds
/// it until different callers share it. The name of the caller's channel then stands in for it.
/// </summary>
internal static class CdrCallers
{
    // Channels are numbered afresh when Asterisk restarts.
    private const long LongestSilence = TimeSpan.TicksPerHour;

    private static readonly Regex WholeId = new(@"^\d{9,10}[.,]\d+$");
    private static readonly Regex LongNumber = new(@"^[\d.,'\s]{10,}$");
    private static readonly Regex NumberedChannel = new(@"-[0-9a-fA-F]{8}(;\d)?$");

    public static IEnumerable<List<CdrRing>> Group(List<CdrRing> rings, Func<CdrRing, string> sourceOf)
    {
        if (!rings.Exists(ring => IsDamaged(ring.Id)))
            return rings.GroupBy(ring => Respelled(ring.Id)).SelectMany(sameId => ApartIfShared([.. sameId]));

        ILookup<bool, CdrRing> hasChannel = rings.ToLookup(ring => NumberedChannel.IsMatch(ring.Channel));
        if (hasChannel[false].FirstOrDefault(ring => CallKeys.OfId(ring.Id) == 0) is { } lost)
        {
            string fault = lost.Id.Length == 0 ? "missing" : $"rounded to {Wording.Quote(lost.Id)}";
            throw Problem.UnreadableFile.Error(
                $"In {sourceOf(lost)}, the 'uniqueid' of a call is {fault}, and no 'channel' tells which rows "
                    + $"belong to one call. Export both columns, and do not save the file from a spreadsheet."
            );
        }

        var byChannel = hasChannel[true].GroupBy(ring => ring.Channel).SelectMany(ApartAtSilences);
        var byIdAndNumber = hasChannel[false].GroupBy(ring => (Respelled(ring.Id), ring.Channel, ring.Caller));
        return byChannel.Concat(byIdAndNumber.Select(caller => caller.ToList()));
    }

    private static bool IsDamaged(string id) =>
        !WholeId.IsMatch(id) && (CallKeys.OfId(id) == 0 || LongNumber.IsMatch(id) || !id.Any(CellText.IsDigit));

    // As a spreadsheet may write it, so that a saved file still matches one that was not.
    private static string Respelled(string id) => WholeId.IsMatch(id) ? id.Replace(',', '.').TrimEnd('0') : id;

    // A channel has an id to itself, unless that was rounded to a few decimals.
    private static IEnumerable<List<CdrRing>> ApartIfShared(List<CdrRing> sameId)
    {
        bool isShared =
            sameId.Exists(ring => ring.Channel != sameId[0].Channel)
            && sameId
                .Where(ring => ring.OwnId.Length > 0)
                .GroupBy(ring => ring.OwnId, ring => ring.Channel)
                .Any(channels => channels.Distinct().Count() > 1);
        return isShared ? sameId.GroupBy(ring => ring.Channel).Select(caller => caller.ToList()) : [sameId];
    }

    private static List<List<CdrRing>> ApartAtSilences(IEnumerable<CdrRing> sameChannel)
    {
        List<List<CdrRing>> callers = [];
        long end = 0;
        foreach (CdrRing ring in sameChannel.OrderBy(ring => ring.Start.Ticks))
        {
            // A change of the clocks adds an hour.
            if (ring.Start.Ticks > end + LongestSilence + TimeSpan.TicksPerHour)
                callers.Add([]);
            callers[^1].Add(ring);
            end = Math.Max(end, ring.Start.Ticks + ring.Duration);
        }
        return callers;
    }
}
