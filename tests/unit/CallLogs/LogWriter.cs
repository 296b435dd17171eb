using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.Json;
using ClosedXML.Excel;
using CsCheck;
using static System.FormattableString;

namespace MmnG.Tests;

internal sealed record TestCall(DateTime Arrival, int Wait, bool Served, int Handle, string Queue, string Agent)
{
    public DateTime Left => Arrival.AddSeconds(Wait);

    public DateTime End => Left.AddSeconds(Served ? Handle : 0);

    /// <summary>Calls of 11 to 14 March, with a hang-up and an answer at least.</summary>
    public static Gen<TestCall[]> AnyLog =>
        Gen.Select(
                Gen.Int[0, 4 * 86400 - 1],
                Gen.Int[-200, 400],
                Gen.Int[0, 3],
                Gen.Int[1, 2000],
                Gen.Int[0, 4],
                (second, wait, outcome, handle, agent) =>
                    new TestCall(
                        new DateTime(2024, 3, 11).AddSeconds(second),
                        Math.Max(0, wait),
                        outcome > 0,
                        handle,
                        agent % 2 == 0 ? "Ventes é" : "Care",
                        $"A{agent}"
                    )
            )
            .Array[5, 300]
            .Select(calls =>
                calls
                    .Append(calls[0] with { Arrival = new(2024, 3, 13, 23, 59, 50), Wait = 30, Served = true })
                    .Append(calls[1] with { Wait = 7, Served = false })
                    .ToArray()
            );
}

/// <summary>Writes the same calls as different systems and spreadsheets would.</summary>
internal static class LogWriter
{
    private static readonly Func<DateTime, string>[] Stamps =
    [
        .. new[]
        {
            "yyyy-MM-dd HH:mm:ss",
            "s",
            "yyyy-MM-ddTHH:mm:ss.fff",
            "dd/MM/yyyy HH:mm:ss",
            "M/d/yyyy h:mm:ss tt",
            "dd.MM.yy H:mm:ss",
            "ddd, dd MMM yyyy HH:mm:ss",
            "MMMM d, yyyy h:mm:ss tt",
            "dd-MMM-yy HH:mm:ss",
            "yyyy/MM/dd HH:mm:ss",
            "yyyyMMddHHmmss",
            "yyyyMMddTHHmmss",
            "yyyy-MM-ddTHH:mm:ssZ",
            "yyyy-MM-dd HH:mm:ss '+0100'",
        }.Select(format => (Func<DateTime, string>)(time => time.ToString(format, CultureInfo.InvariantCulture))),
        time => Invariant($"{Epoch(time)}"),
        time => Invariant($"{Epoch(time)}000"),
        time => Invariant($"{time.ToOADate():0.########}"),
    ];

    private static readonly (string Suffix, Func<int, string> Text)[] Durations =
    [
        ("", s => Invariant($"{s}")),
        (" (sec)", s => Invariant($"{s}.0")),
        ("", s => Invariant($"{s},00")),
        (" (ms)", s => Invariant($"{s * 1000}")),
        ("", s => Invariant($"{s / 3600}:{s / 60 % 60:00}:{s % 60:00}")),
        ("", s => Invariant($"{s / 60}:{s % 60:00}")),
        ("", s => Invariant($"PT{s / 60}M{s % 60}S")),
        ("", s => Invariant($"{s / 86400.0:0.#########}")),
        ("", s => Invariant($"{s / 60}m {s % 60}s")),
        ("", s => Invariant($"0 days 00:{s / 60:00}:{s % 60:00}")),
    ];

    private static readonly (string Column, string Served, string Abandoned)[] Outcomes =
    [
        ("Outcome", "Answered", "Abandoned"),
        ("call_status", "SERVED", "hang up"),
        ("Abandoned", "0", "1"),
        ("Abandoned?", "", "Yes"),
        ("Answered", "Y", "N"),
        ("IsAbandoned", "False", "True"),
    ];

    public static Gen<Func<TestCall[], byte[]>> AnyDialect =>
        Gen.Int[0, 9999].Array[12].Select(draw => (Func<TestCall[], byte[]>)(calls => Delimited(calls, draw)));

    public static string Plain(TestCall[] calls) =>
        "Arrival,Wait,Outcome,HandleTime,Queue,Agent\n"
        + string.Concat(
            calls.Select(call =>
                Invariant(
                    $"{call.Arrival:s},{call.Wait},{(call.Served ? Invariant($"Served,{call.Handle}") : "Abandoned,")},{call.Queue},{(call.Served ? call.Agent : "")}\n"
                )
            )
        );

    public static IEnumerable<string> Asterisk(TestCall[] calls) =>
        calls
            .SelectMany(
                (call, i) =>
                    new (DateTime At, string Agent, string Event)[]
                    {
                        (call.Arrival, "NONE", "ENTERQUEUE||555|1"),
                        (call.Arrival, call.Agent, "RINGNOANSWER|15000"),
                        (
                            call.Left,
                            call.Agent,
                            call.Served
                                ? Invariant($"CONNECT|{call.Wait}|x.1|2")
                                : Invariant($"ABANDON|1|3|{call.Wait}")
                        ),
                        (
                            call.End,
                            call.Agent,
                            !call.Served
                                ? "CUSTOM|x"
                                : (i % 4) switch
                                {
                                    0 => Invariant($"COMPLETECALLER|{call.Wait}|{call.Handle}|1"),
                                    1 => Invariant($"BLINDTRANSFER|200|default|{call.Wait}|{call.Handle}|1"),
                                    2 => Invariant($"ATTENDEDTRANSFER|BRIDGE|77|{call.Wait}|{call.Handle}|1"),
                                    _ => Invariant($"ATTENDEDTRANSFER|LINK|11|12|{call.Wait}|{call.Handle}|1"),
                                }
                        ),
                    }.Select(step =>
                        (step.At, Line: Invariant($"{Epoch(step.At)}|17.{i}|{call.Queue}|{step.Agent}|{step.Event}\n"))
                    )
            )
            .OrderBy(step => step.At)
            .Select(step => step.Line);

    public static string AsteriskTable(TestCall[] calls) =>
        "id,time,callid,queuename,agent,event,data1,data2,data3,data4,data5\n"
        + string.Concat(
            Asterisk(calls)
                .Select(
                    (line, i) =>
                    {
                        string[] cells = line.TrimEnd().Split('|', 10);
                        return Invariant(
                            $"{i},{DateTime.UnixEpoch.AddSeconds(long.Parse(cells[0], CultureInfo.InvariantCulture)):yyyy-MM-dd HH:mm:ss.ffffff},{string.Join(",", cells[1..])}{new string(',', 10 - cells.Length)}\n"
                        );
                    }
                )
        );

    /// <summary>
    /// Each contact comes twice: whole, and then as an earlier version in which it was still waiting.
    /// </summary>
    public static IEnumerable<string> Connect(TestCall[] calls) =>
        calls.SelectMany(
            (call, i) =>
                new[] { true, false }.Select(final =>
                    JsonSerializer.Serialize(
                        new
                        {
                            ContactId = $"c{i}",
                            Channel = "VOICE",
                            InitiationMethod = "INBOUND",
                            LastUpdateTimestamp = Invariant($"{(final ? call.End.AddSeconds(5) : call.Arrival):s}Z"),
                            DisconnectReason = final ? "CUSTOMER_DISCONNECT" : null,
                            Queue = new
                            {
                                Name = call.Queue,
                                EnqueueTimestamp = Invariant($"{call.Arrival:s}Z"),
                                Duration = final ? call.Wait : 0,
                            },
                            Agent = !call.Served || !final
                                ? null
                                : new
                                {
                                    Username = call.Agent,
                                    ConnectedToAgentTimestamp = Invariant($"{call.Left:s}Z"),
                                    AgentInteractionDuration = call.Handle - 2 * (call.Handle / 4),
                                    CustomerHoldDuration = call.Handle / 4,
                                    AfterContactWorkDuration = call.Handle / 4,
                                },
                        }
                    )
                )
        );

    public static byte[] Workbook(TestCall[] calls, int sheetsOfCalls = 1)
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Notes").Cell(1, 1).Value = "Exported for planning";
        for (int copy = 1; copy <= sheetsOfCalls; copy++)
        {
            IXLWorksheet sheet = book.AddWorksheet($"Calls {copy}");
            sheet.Cell(1, 1).Value = "Call detail";
            sheet
                .Cell(3, 1)
                .InsertData(new[] { new[] { "Date", "Time", "Wait", "Abandoned", "Talk time", "Queue", "Agent" } });
            sheet
                .Cell(4, 1)
                .InsertData(
                    calls.Select(call =>
                        new object[]
                        {
                            call.Arrival.Date,
                            call.Arrival.TimeOfDay,
                            TimeSpan.FromSeconds(call.Wait),
                            !call.Served,
                            call.Handle,
                            call.Queue,
                            call.Agent,
                        }
                    )
                );
            sheet.Column(2).Style.NumberFormat.Format = "h:mm:ss";
            sheet.Cell(4 + calls.Length, 1).Value = "Total";
        }
        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }

    public static byte[] Gzip(byte[] plain)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(plain);
        return packed.ToArray();
    }

    private static long Epoch(DateTime time) => (long)(time - DateTime.UnixEpoch).TotalSeconds;

    private static byte[] Delimited(TestCall[] calls, int[] draw)
    {
        int next = 0;
        T Pick<T>(params T[] choices) => choices[draw[next++] % choices.Length];
        var (stamp, (unit, duration), outcome) = (Pick(Stamps), Pick(Durations), Pick(Outcomes));
        (string Name, Func<TestCall, string> Value)[] shape = Pick<(string, Func<TestCall, string>)[]>(
            [
                ("Arrival", c => stamp(c.Arrival)),
                ("Wait time" + unit, c => duration(c.Wait)),
                (outcome.Column, c => c.Served ? outcome.Served : outcome.Abandoned),
                ("AHT" + unit, c => c.Served ? duration(c.Handle) : "-"),
            ],
            [
                ("Date", c => Invariant($"{c.Arrival:dd/MM/yyyy}")),
                ("Time", c => Invariant($"{c.Arrival:H:mm:ss}")),
                ("queue_time" + unit, c => duration(c.Wait)),
                (outcome.Column, c => c.Served ? outcome.Served : outcome.Abandoned),
                ("Talk" + unit, c => duration(c.Handle - c.Handle / 3)),
                ("Wrap-up" + unit, c => duration(c.Handle / 3)),
            ],
            [
                ("Enqueued at", c => stamp(c.Arrival)),
                ("Answered", c => c.Served ? stamp(c.Left) : ""),
                ("End time", c => stamp(c.End)),
            ],
            [
                ("Start", c => stamp(c.Arrival)),
                ("Answer time", c => c.Served ? Invariant($"{c.Left:T}") : "NULL"),
                ("Hangup", c => Invariant($"{c.End.AddSeconds(c.Served ? 500 : 0):T}")),
                ("Transferred at", c => c.Served ? Invariant($"{c.End:T}") : ""),
            ]
        );
        (string Name, Func<TestCall, string> Value)[] columns =
        [
            .. shape,
            ("Queue", c => c.Queue),
            ("Notes", c => c.Wait % 9 == 1 ? "said \"no\",\nthen; left" : ""),
            ("Agent", c => c.Served ? c.Agent : ""),
        ];

        var (delimiter, lineEnd, quoteAll, casing) = (
            Pick(',', ';', '\t', '|'),
            Pick("\n", "\r\n", "\r"),
            Pick(false, true),
            Pick<Func<string, string>>(name => name, name => name.ToUpperInvariant())
        );
        string Line(IEnumerable<string> cells) =>
            string.Join(
                delimiter,
                cells.Select(cell =>
                    quoteAll || cell.IndexOfAny([delimiter, '"', '\n']) >= 0
                        ? $"\"{cell.Replace("\"", "\"\"")}\""
                        : cell
                )
            ) + lineEnd;
        string header = Line(columns.Select(column => casing(column.Name))),
            blank = Line(columns.Select(_ => ""));
        string above = Pick(
                "",
                $"sep={delimiter}{lineEnd}",
                $"#TYPE Call{lineEnd}",
                $"Queue report, week 11{lineEnd}{lineEnd}"
            ),
            between = Pick("", lineEnd, blank, header, Line(columns.Select((_, i) => i == 0 ? "Total" : "1")));
        string text =
            above
            + header
            + string.Concat(
                calls.Select(
                    (call, i) => Line(columns.Select(column => column.Value(call))) + (i % 7 == 3 ? between : "")
                )
            );

        Encoding encoding = Pick(
            new UTF8Encoding(false),
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            new UnicodeEncoding(false, false),
            Encoding.Latin1
        );
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];
        return Pick(false, false, true) ? Gzip(bytes) : bytes;
    }
}
