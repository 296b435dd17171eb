namespace MmnG.Tests;

public class CopiedCallTests : Logs
{
    [Fact]
    public void Piped_copies_count_once_if_only_one_has_ids()
    {
        string[] rows = [.. Enumerable.Range(10, 30).Select(i => $"2026-04-14 09:{i}:00,{i},Served")];
        var bare = Records("Arrival,Wait,Outcome\n" + string.Join("\n", rows));
        var withIds = Records("CallId,Arrival,Wait,Outcome\n" + string.Join("\n", rows.Select((r, i) => $"c{i},{r}")));
        Assert.Equal(30, Calls(bare.Concat(withIds)).Count);
        Assert.Equal(30, Calls(withIds.Concat(bare)).Count);
    }

    [Fact]
    public void An_asterisk_copy_that_begins_during_a_wait_counts_once()
    {
        const int Count = 3000;
        List<string> lines = [];
        for (int i = 0; i < Count; i++)
        {
            // The logged wait is a second short of the stamps, as rounding makes it.
            long entry = 1772438400 + 20 * i;
            lines.Add($"{entry}|{entry}.{i}|q|NONE|ENTERQUEUE||555|1\n");
            lines.Add($"{entry + 10}|{entry}.{i}|q|NONE|ABANDON|1|1|9\n");
        }
        string[] files = [Save(string.Concat(lines)), Save(string.Concat(lines.Skip(201)))];
        Assert.Equal(Count, Calls(files).Count);
    }
}
