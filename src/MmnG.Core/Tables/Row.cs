namespace MmnG;

/// <summary>One row of cells, from a file or from the pipeline.</summary>
internal abstract class Row
{
    public abstract int Count { get; }

    /// <summary>Where the row is, for a message.</summary>
    public abstract string Place { get; }

    /// <summary>Whether this is a last line that its writer has not finished.</summary>
    public virtual bool IsCutOff => false;

    /// <summary>The cleaned text of a cell; empty beyond the end of the row.</summary>
    public abstract Cell this[int column] { get; }

    /// <summary>The first column that is not empty, or −1.</summary>
    [MethodImpl(Compilation.Hot)]
    public int FirstFilled()
    {
        for (int column = 0; column < Count; column++)
        {
            if (this[column].Length > 0)
                return column;
        }
        return -1;
    }

    public string[] ToArray()
    {
        string[] cells = new string[Count];
        for (int column = 0; column < cells.Length; column++)
            cells[column] = this[column].ToString();
        return cells;
    }
}

/// <summary>A row of cells that a reader has respelled.</summary>
internal sealed class TextRow(string[] cells) : Row
{
    public override int Count => cells.Length;

    public override string Place => "";

    public override Cell this[int column] => column < cells.Length ? cells[column] : "";
}
