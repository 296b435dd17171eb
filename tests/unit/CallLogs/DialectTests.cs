using System.Globalization;
using System.Text;
using CsCheck;

namespace MmnG.Tests;

public class DialectTests : Logs
{
    [Fact]
    public void A_log_in_any_dialect_reads_back_as_it_was_written() =>
        Gen.Select(TestCall.AnyLog, LogWriter.AnyDialect, Given.Pick("en-US", "de-DE", "ar-SA", "tr-TR"))
            .ForAll(600, given =>
            {
                var (calls, write, culture) = given;
                CultureInfo.CurrentCulture = new(culture);
                string path = Save(write(calls));
                Assert.Equal(
                    calls.Select(call =>
                        (
                            (DateTime?)call.Arrival,
                            (double?)call.Wait,
                            call.Served,
                            call.Served ? call.Handle : (double?)null,
                            call.Queue,
                            call.Served ? call.Agent : null
                        )
                    ),
                    Calls(path)
                        .Select(call =>
                            (
                                call.Arrival,
                                call.WaitSeconds,
                                call.Outcome == "Served",
                                call.HandleTimeSeconds,
                                call.Queue,
                                call.Agent
                            )
                        )
                );
                Assert.Equal(Results(Save(LogWriter.Plain(calls))), Results(path));
            });

    [Fact]
    public void Every_shape_gives_the_same_patience_and_intervals() => TestCall.AnyLog.ForAll(15, calls =>
        {
            string[] events = [.. LogWriter.Asterisk(calls)];
            string expected = Results(Save(LogWriter.Plain(calls))),
                early = Save(string.Concat(events[..(events.Length / 2)])),
                late = Save(string.Concat(events[(events.Length / 2)..]));
            object[] shapes =
            [
                Records(LogWriter.Plain(calls)),
                Save(LogWriter.Plain([.. calls.Reverse()])),
                new[] { Save(LogWriter.Plain(calls[..3])), Save(LogWriter.Plain(calls[3..])) },
                Save(string.Concat(events)),
                Save(string.Concat(events.Reverse())),
                new[] { early, late },
                new[] { late, early },
                Save(LogWriter.AsteriskTable(calls)),
                Records(LogWriter.AsteriskTable(calls)),
                Save(string.Join("\n", LogWriter.Connect(calls))),
                Save($"[\n{string.Join(",\n", LogWriter.Connect(calls).Reverse())}]"),
                Save(LogWriter.Workbook(calls)),
            ];
            Expect.All(shapes, shape => Assert.Equal(expected, Results(shape)));
        });

    [Fact]
    public void A_mangled_log_is_read_or_ends_in_our_own_error()
    {
        Gen<Func<TestCall[], byte[]>> anyShape = Gen.OneOf(
            LogWriter.AnyDialect,
            LogWriter.AnyDialect,
            Given.Pick<Func<TestCall[], byte[]>>(
                calls => Encoding.UTF8.GetBytes(string.Concat(LogWriter.Asterisk(calls))),
                calls => Encoding.UTF8.GetBytes(LogWriter.AsteriskTable(calls)),
                calls => Encoding.UTF8.GetBytes(string.Join("\n", LogWriter.Connect(calls))),
                calls => LogWriter.Workbook(calls)
            )
        );
        int refused = 0;
        Gen.Select(TestCall.AnyLog, anyShape, Gen.Int[0, int.MaxValue].Array[3, 12], Gen.Bool)
            .ForAll(2500, given =>
            {
                var (calls, write, damage, skipInvalid) = given;
                List<byte> bytes = [.. write(calls[^7..])];
                for (int i = 0; i + 1 < damage.Length && bytes.Count > 1; i += 2)
                {
                    int at = damage[i] % bytes.Count,
                        kind = damage[i + 1];
                    if (kind % 5 == 0)
                        bytes.RemoveRange(at, Math.Min(bytes.Count - at, kind % 7 == 0 ? bytes.Count : kind % 13));
                    else if (kind % 5 == 1)
                        bytes[at] = (byte)(kind >> 8);
                    else
                        bytes.Insert(at, (byte)"\",;|\t\r\n:-.9E{[0"[kind / 5 % 15]);
                }
                string path = Save([.. bytes]);
                var error = Record.Exception(() => Results(path, new() { SkipInvalid = skipInvalid }));
                Assert.True(error is null or MmnGException, error?.ToString());
                refused += error is null ? 0 : 1;
            });
        Assert.InRange(refused, 500, 2400);
    }

    private string Results(object input, LogOptions options = null) =>
        Estimate(input, options).Definition
        + string.Concat(
            Report(input, new(3600, ByQueue: true), options)
                .Intervals()
                .Where(row => row.Calls + row.Agents > 0)
                .Select(row =>
                    FormattableString.Invariant(
                        $"\n{row.Start:s} {row.Queue} {row.Calls} {row.Abandoned} {row.HandleTimeSeconds} {row.Agents} {row.ObservedAverageWaitSeconds} {row.ObservedServiceLevel}"
                    )
                )
        );
}
