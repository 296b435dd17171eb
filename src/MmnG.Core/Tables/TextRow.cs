namespace MmnG;

/// <summary>A row of cells that a reader has respelled.</summary>
internal sealed class TextRow(string[] cells) : Row
{
    public override int Count => cells.Length;

    public override string Place => "";

    public override Cell this[int column] => column < cells.Length ? cells[column] : "";
}
