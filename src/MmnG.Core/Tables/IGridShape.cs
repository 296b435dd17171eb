namespace MmnG;

/// <summary>A shape whose header may hold dates, which would otherwise mark a row as data.</summary>
internal interface IGridShape : ITableShape
{
    /// <summary>How many columns of a grid these cells head; 0 if they are no such header.</summary>
    int CountGridColumns(string[] cells);
}
