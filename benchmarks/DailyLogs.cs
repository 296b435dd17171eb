using System.Globalization;

namespace MmnG.Benchmarks;

/// <summary>A file a day, as phone systems export them: 11 columns, with stamps only and each date beside its time.</summary>
public static class DailyLogs
{
    private const int Calls = 5000;
    private const int Agents = 50;
    private const double OpenSeconds = 12 * 3600;
    private const string Header =
        "Call ID,Direction,Caller,Queue,Start Date,Start Time,Answer Date,Answer Time,End Date,End Time,Agent";

    private static readonly string[] Queues = ["Sales", "Support", "Billing", "Returns"];

    public static void Write(string folder, int days)
    {
        var random = new Random(1);
        for (int day = 0; day < days; day++)
        {
            DateTime opening = new DateTime(2026, 1, 5, 8, 0, 0).AddDays(day);
            string name = FormattableString.Invariant($"calls-{opening:yyyy-MM-dd}.csv");
            File.WriteAllLines(Path.Combine(folder, name), [Header, .. Rows(opening, day * Calls, random)]);
        }
    }

    private static IEnumerable<string> Rows(DateTime opening, int callsBefore, Random random)
    {
        // The mean of two draws gives the day its peak at noon.
        double Arrival() => OpenSeconds * (random.NextDouble() + random.NextDouble()) / 2;
        double Exponential(double mean) => -mean * Math.Log(1 - random.NextDouble());
        string Stamp(double second) =>
            opening.AddSeconds(second).ToString("yyyy-MM-dd,HH:mm:ss", CultureInfo.InvariantCulture);

        double[] freeAt = new double[Agents];
        int id = callsBefore;
        foreach (double arrival in Enumerable.Range(0, Calls).Select(_ => Arrival()).Order())
        {
            id++;
            string queue = Queues[random.Next(Queues.Length)];
            string start = $"{id},Inbound,555{random.Next(10_000_000):0000000},{queue},{Stamp(arrival)}";
            int agent = Array.IndexOf(freeAt, freeAt.Min());
            double answer = Math.Max(arrival, freeAt[agent]);
            double hangUp = arrival + Exponential(240);
            if (hangUp < answer)
            {
                yield return $"{start},,,{Stamp(hangUp)},";
                continue;
            }
            freeAt[agent] = answer + 5 + Exponential(235);
            yield return $"{start},{Stamp(answer)},{Stamp(freeAt[agent])},Agent {agent}";
        }
    }
}
