namespace MmnG;

internal static class LogFile
{
    /// <summary>The header of a log, for completing the names of its columns.</summary>
    public static string[] ColumnNames(string path, LogOptions options)
    {
        var context = new ReadContext(options, new CallRecordSink(_ => { }), new SilentObserver());
        using Table? table = TableFile.Open(path, new CallLogKind(context), context.Tables);
        return table?.Head.Names ?? [];
    }
}
