namespace MmnG;

/// <summary>Says which column gives which field, for -Verbose.</summary>
internal sealed class ColumnDescription(TableHead head)
{
    public string Of(CallColumns columns)
    {
        string?[] fields =
        [
            Describe("wait", columns.Wait),
            Describe("a hang-up's missing wait", columns.HangUpWait),
            Describe("outcome", columns.Outcome, columns.AlsoAnswered),
            Describe("arrival", [.. columns.Arrival, columns.Meridiem]),
            Describe("answer", columns.Answer),
            Describe("end", columns.End),
            Describe("transfer", columns.Transfer),
            Describe(
                columns.Handle.MayIncludeWait ? "handle time, if hang-ups have none," : "handle time",
                columns.Handle.Parts
            ),
            Describe("wrap-up", columns.WrapUp),
            Describe("queue", columns.Queue),
            Describe("agent", columns.Agent),
            Describe("id", columns.Labels.Id),
            Describe("caller", columns.Labels.Caller),
            Describe("any direction or channel", columns.Labels.Traffic),
        ];
        return string.Join(", ", fields.OfType<string>());
    }

    private string? Describe(string field, params int[] columns)
    {
        string[] names = [.. columns.Where(column => column >= 0).Select(QuotedName)];
        return names.Length == 0 ? null : $"{field} from {string.Join(" + ", names)}";
    }

    private string QuotedName(int column) => Wording.Quote(head.Names[column]);
}
