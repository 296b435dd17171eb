namespace MmnG;

/// <summary>Tells what kind of file a table is by its content, whatever its name.</summary>
internal static class TableFile
{
    /// <summary>Null for a file with nothing in it.</summary>
    public static Table? Open(string path, ITableShape shape, TableContext context) =>
        Open(path, shape, context, onlyDelimited: false);

    /// <summary>Null for any other kind of file, which is not looked into.</summary>
    public static DelimitedTable? OpenIfDelimited(string path, ITableShape shape, TableContext context) =>
        (DelimitedTable?)Open(path, shape, context, onlyDelimited: true);

    private static Table? Open(string path, ITableShape shape, TableContext context, bool onlyDelimited)
    {
        FileStream file = Files.OpenRead(path);
        Table? table = null;
        try
        {
            table = Open(path, file, shape, context, onlyDelimited);
            return table;
        }
        finally
        {
            if (table is null)
                file.Dispose();
        }
    }

    private static Table? Open(
        string path,
        FileStream file,
        ITableShape shape,
        TableContext context,
        bool onlyDelimited
    )
    {
        if (!file.CanSeek)
        {
            throw Problem.UnreadableFile.Error(
                $"'{path}' is a stream, not a file. Save it first, or pipe in its rows."
            );
        }

        byte[] magic = new byte[4];
        _ = file.Read(magic, 0, magic.Length);
        file.Position = 0;

        bool isZip = magic is [(byte)'P', (byte)'K', 3, 4];
        bool isOldWorkbook = magic is [0xD0, 0xCF, 0x11, 0xE0];
        if (isZip || isOldWorkbook)
            return onlyDelimited ? null : WorkbookTable.Open(path, file, isZip, shape, context.Options);

        var text = new FileText(path, file, isGzip: magic is [0x1F, 0x8B, ..], context);
        string start = text.Beginning.TrimStart();
        if (start.Length == 0 && text.IsWhole)
            return null;
        if (BeginsLikeJson(start) && shape.JsonFormat is { } format)
            return onlyDelimited ? null : new JsonRecordTable(text, format);
        return new DelimitedTable(text, shape, context.Options);
    }

    // A header such as [Wait],[Outcome] begins with a bracket too.
    private static bool BeginsLikeJson(string start) =>
        start is ['{', ..] || (start is ['[', .. var rest] && rest.TrimStart() is ['{' or ']', ..]);
}
