namespace MmnG;

internal static class CallIds
{
    private const int MostSampled = 400;
    private const int MostCallsPerId = 20;

    /// <summary>
    /// A column that looks like ids may hold a campaign's number, or a line's, which the next caller takes over at
    /// once. Such ids would join different callers, so the day is judged as one without ids.
    /// </summary>
    public static void ForgetIfShared(CallBatch calls)
    {
        HashSet<ulong> ids = [];
        HashSet<long> different = [];

        // The sample is spread over the day, so that rows sorted by id give the same verdict.
        int stride = Math.Max(1, calls.Count / MostSampled);
        for (int i = 0; i < calls.Count && ids.Count * MostCallsPerId <= 2 * MostSampled; i += stride)
        {
            if (calls[i].IdKey == 0)
                continue;
            ids.Add(calls[i].IdKey);
            different.Add(calls[i].Arrival + calls[i].Wait);
        }
        if (ids.Count == 0 || different.Count <= ids.Count * MostCallsPerId)
            return;

        for (int i = 0; i < calls.Count; i++)
            calls[i].IdKey = 0;
    }
}
