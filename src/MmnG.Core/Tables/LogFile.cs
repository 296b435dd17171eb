namespace MmnG;

/// <summary>Tells what kind of file a log is by its content, whatever its name.</summary>
internal static class LogFile
{
    /// <summary>Null for a file with nothing in it.</summary>
    public static Table? Open(string path, ReadContext context)
    {
        FileStream file = Files.OpenRead(path);
        Table? table = null;
        try
        {
            if (!file.CanSeek)
                throw Problem.UnreadableFile.Error(
                    $"'{path}' is a stream, not a file. Save it first, or pipe in its rows."
                );
            byte[] magic = new byte[4];
            _ = file.Read(magic, 0, magic.Length);
            file.Position = 0;
            if (magic is [(byte)'P', (byte)'K', 3, 4] or [0xD0, 0xCF, 0x11, 0xE0])
                return table = WorkbookTable.Open(path, file, isZip: magic[0] == 'P', context.Options);

            var text = new LogText(path, file, isGzip: magic is [0x1F, 0x8B, ..], context);
            string start = text.Beginning.TrimStart();
            if (start.Length == 0 && text.IsWhole)
                return null;
            bool isJson =
                start.Length > 0
                && (start[0] == '{' || (start[0] == '[' && start.Remove(0, 1).TrimStart() is ['{' or ']', ..]));
            return table =
                isJson && context.Options.Format is LogFormat.Auto or LogFormat.AmazonConnect
                    ? new ContactRecordTable(text)
                    : new DelimitedTable(text, context);
        }
        finally
        {
            if (table is null)
                file.Dispose();
        }
    }

    public static string[] ColumnNames(string path, LogOptions options)
    {
        using Table? table = Open(path, new(options, new CallRecordSink(_ => { }), new SilentObserver()));
        return table?.Head.Names ?? [];
    }
}
