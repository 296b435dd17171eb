namespace MmnG;

/// <summary>A small delimited file that has been cut into cells and closed. It gives the rows that the file would.</summary>
internal sealed class HeldTable : Table
{
    /// <summary>The size of the largest file that is held, in bytes on disk and in characters when unpacked.</summary>
    public const int LargestSize = 1 << 22;

    private readonly DelimitedTable file;
    private readonly HeldCells cells;

    // For each row, the number of its first cell; then the number of all cells.
    private readonly List<int> firstCells = [0];
    private readonly List<int> records = [];
    private int row = -1;
    private int first;
    private int count;

    private HeldTable(DelimitedTable file, HeldCells cells)
    {
        this.file = file;
        this.cells = cells;
    }

    public override TableHead Head => file.Head;

    public override string Description => file.Description;

    public override double ShareRead => (row + 1.0) / Math.Max(1, records.Count);

    public override int Count
    {
        [MethodImpl(Compilation.Hot)]
        get => count;
    }

    public override string Place => file.PlaceOf(records[row]);

    public override bool IsCutOff => row == records.Count - 1 && file.IsCutOff;

    public override Cell this[int column]
    {
        [MethodImpl(Compilation.Hot)]
        get => column < count ? cells[first + column] : "";
    }

    /// <summary>Null if the file is too large. The cells are the table's until it has been read.</summary>
    public static HeldTable? Load(DelimitedTable file, HeldCells cells)
    {
        cells.Clear();
        var table = new HeldTable(file, cells);
        return table.TryLoadRows() ? table : null;
    }

    [MethodImpl(Compilation.Hot)]
    public override bool Next()
    {
        if (row + 1 == records.Count)
            return false;

        row++;
        first = firstCells[row];
        count = firstCells[row + 1] - first;
        return true;
    }

    public override void Dispose() => file.Dispose();

    [MethodImpl(Compilation.Hot)]
    private bool TryLoadRows()
    {
        while (file.Next())
        {
            if (file.CharactersRead > LargestSize)
                return false;

            for (int column = 0; column < file.Count; column++)
                cells.Add(file.CellAt(column));
            firstCells.Add(cells.Count);
            records.Add((int)file.Records);
        }
        return true;
    }
}
