namespace MmnG.Tests;

public class StampReaderTests
{
    private static readonly string[] Dates =
    [
        .. "|2026-03-04|03/04/2026|3/4/26|13/04/2026|04/13/2026|04.03.2026|4 Mar 2026|20260304|46085|31/02/2026".Split(
            '|'
        ),
    ];

    private static readonly string[] Clocks =
    [
        .. "|08:05:27|8:05:27|8:05|12:05:27 AM|1:05:27 PM|13:05:27 PM|1:05:27 XM|1:05:27 p.m.|23:59:59.25|08:05:27+01:00|24:00:00|x:05:27|108:05:27".Split(
            '|'
        ),
    ];

    [Fact]
    public void AStampReadsAlikeWhateverCameBefore()
    {
        string[] texts = [.. Dates.SelectMany(date => Clocks.Select(clock => $"{date} {clock}".Trim()))];
        DateOrder[] orders = Enum.GetValues<DateOrder>();
        var cases = texts.SelectMany(text => orders.Select(order => (Text: text, Order: order))).ToArray();
        var reader = new StampReader();
        foreach ((string text, DateOrder order) in cases)
        {
            Stamp? expected = StampText.TryRead(text, order, out Stamp afresh) ? afresh : null;
            foreach ((string earlier, DateOrder earlierOrder) in cases)
            {
                reader.TryRead(earlier, earlierOrder, out _);
                Stamp? actual = reader.TryRead(text, order, out Stamp stamp) ? stamp : null;
                Assert.True(expected.Equals(actual), $"'{text}' after '{earlier}'");
            }
        }
    }
}
