namespace MmnG.Tests;

public class AmazonConnectTests : Logs
{
    [Theory]
    [InlineData("connect-transfer.jsonl", "S30 D120")]
    [InlineData("connect-no-reason.jsonl", "S30 A30 A30 A30")]
    public void A_contact_delivered_again_counts_once(string file, string expected)
    {
        Assert.Equal(expected, Brief(Calls(Case(file))));
        string[] twice = [Case(file), Save(File.ReadAllText(Case(file)))];
        Assert.Equal(expected, Brief(Calls(twice)));
    }

    [Fact]
    public void Only_inbound_voice_counts_unless_every_row_does()
    {
        static string Contact(string id, string channel, string method) =>
            $$$"""{"ContactId":"{{{id}}}","Channel":"{{{channel}}}","InitiationMethod":"{{{method}}}","""
            + """ "CustomerEndpoint":{"Address":"+15550100"},"""
            + """ "Queue":{"Name":"q","EnqueueTimestamp":"2026-01-05T09:00:00Z","Duration":3}}""";

        string log = Save(
            Contact("a", "VOICE", "QUEUE_TRANSFER") + Contact("b", "VOICE", "API") + Contact("c", "CHAT", "API")
        );
        CallRecord call = Assert.Single(Calls(log));
        Assert.Equal(("a", "+15550100"), (call.CallId, call.Caller));
        Assert.Equal(3, Calls(log, new() { EveryRow = true }).Count);
    }

    [Fact]
    public void A_table_needs_neither_the_transfer_nor_the_caller()
    {
        string table =
            string.Join(",", AmazonConnectLayout.RequiredColumns)
            + "\na,2026-01-05T09:15:00Z,VOICE,INBOUND,CUSTOMER_DISCONNECT,,q,2026-01-05T09:00:00Z,7,,,,,\n";
        Assert.Equal("A7", Brief(Calls(Save(table))));
        Assert.Equal("A7", Brief(Calls(Records(table))));
    }
}
