namespace MmnG;

/// <summary>
/// Writes a tiny workbook to nowhere, on another core. In a fresh process, compiling the writer takes longer than
/// writing a week, and this lets that happen while the rows are still being computed.
/// </summary>
internal sealed class WorkbookRehearsal : ISheet
{
    private static int hasBegun;

    public string Name => "Rehearsal";

    public SheetLayout Layout => new([10, 10], FrozenRows: 1, FrozenColumns: 1) { HasFilter = true };

    /// <summary>Nothing waits for it, since the real workbook would meet any of its faults again.</summary>
    public static void Begin()
    {
        if (Interlocked.Exchange(ref hasBegun, 1) == 0)
            _ = Task.Run(() => SheetWriter.Write(Stream.Null, [new WorkbookRehearsal()], CancellationToken.None));
    }

    public IEnumerable<SheetCell[]> Rows() =>
        [
            [SheetCell.Words(Name, CellRole.Title)],
            [SheetCell.People(1), SheetCell.People(1) with { Formula = "A2" }],
        ];
}
