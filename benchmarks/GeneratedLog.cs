using Sylvan.Data.Csv;

namespace MmnG.Benchmarks;

/// <summary>
/// A log of seven columns over the same 90 days whatever its size. Its waits give a patience of 600 steps.
/// </summary>
public static class GeneratedLog
{
    private const int Days = 90,
        OpenSeconds = 12 * 3600;
    private const double HandleTime = 240;

    public static void Write(string path, int calls)
    {
        var random = new Random(1);
        double Exponential(double mean) => -mean * Math.Log(1 - random.NextDouble());
        string[] queues = ["Sales", "Support", "Billing", "Returns"];
        double spacing = (double)Days * OpenSeconds / calls;
        int agents = (int)(HandleTime / spacing) + 1;

        using var log = new StreamWriter(path);
        log.Write("CallId,Arrival,Queue,Wait,Outcome,HandleTime,Agent\n");
        for (int call = 0, answered = 0; call < calls; call++)
        {
            long second = (long)(call * spacing);
            DateTime arrival = new DateTime(2026, 1, 1, 8, 0, 0)
                .AddDays(second / OpenSeconds)
                .AddSeconds(second % OpenSeconds);
            double offered = random.NextDouble() < 0.4 ? 0 : Math.Min(600, Exponential(200)),
                patience = Exponential(400);
            string rest =
                patience < offered
                    ? "Abandoned,,"
                    : FormattableString.Invariant(
                        $"Served,{Math.Ceiling(Exponential(HandleTime))},Agent{answered++ % agents}"
                    );
            log.Write(
                FormattableString.Invariant(
                    $"{call + 1},{arrival:yyyy-MM-dd HH:mm:ss},{queues[random.Next(queues.Length)]},{Math.Ceiling(Math.Min(offered, patience))},{rest}\n"
                )
            );
        }
    }

    /// <summary>The least that any reader must do for a patience: parse the wait and the outcome of each row.</summary>
    public static double ReadBare(string path)
    {
        using var csv = CsvDataReader.Create(path, new CsvDataReaderOptions { BufferSize = 1 << 16 });
        (int wait, int outcome, double sum) = (csv.GetOrdinal("Wait"), csv.GetOrdinal("Outcome"), 0);
        while (csv.Read())
            sum += csv.GetDouble(wait) + (csv.GetFieldSpan(outcome) is "Abandoned" ? 1 : 0);
        return sum;
    }
}
