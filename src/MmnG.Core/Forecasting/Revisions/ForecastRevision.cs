namespace MmnG;

/// <summary>What edits and updates do alike to a forecast's rows.</summary>
internal static class ForecastRevision
{
    private const double MostCalls = 1e9;

    /// <summary>Gives the row another volume, and the band that belongs to it.</summary>
    public static void Expect(this ForecastInterval row, double calls, double deviation)
    {
        RequireSize(calls, deviation);
        row.Calls = calls;
        row.CallsStandardDeviation = deviation;
        (row.CallsLower, row.CallsUpper) = CallsBand.Of(calls, deviation, row.BandConfidence);
        if (calls == 0)
            row.HandleTimeSeconds = null;
    }

    public static void RequireSize(double calls, double deviation)
    {
        if (calls <= MostCalls && deviation <= MostCalls)
            return;
        throw Problem.LimitExceeded.Error(
            $"An interval would have {calls:G4} calls with a deviation of {deviation:G4}, and the limit for each is "
                + $"{MostCalls:N0}. Check the numbers that were given."
        );
    }

    /// <summary>For a message: the days that the rows cover.</summary>
    public static string Period(IEnumerable<DateTime> starts) =>
        Invariant($"from {starts.Min():yyyy-MM-dd} to {starts.Max():yyyy-MM-dd}");

    /// <summary>For a message, after "has": the queues of the rows.</summary>
    public static string Queues(IEnumerable<string?> queues)
    {
        string[] names = [.. queues.OfType<string>().Distinct()];
        return names.Length == 0 ? "no names of queues" : Wording.List(names);
    }
}
