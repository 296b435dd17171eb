namespace MmnG;

/// <summary>An xlsx file that is written from its first row to its last. Disposing leaves its stream open.</summary>
internal interface IXlsxFile : IDisposable
{
    void StartSheet(string name, SheetLayout layout);

    /// <summary>The height is in points, or null for the usual one.</summary>
    void AddRow(SheetCell[] cells, double? height);

    void Finish();
}
