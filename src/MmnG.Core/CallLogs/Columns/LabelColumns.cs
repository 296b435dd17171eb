namespace MmnG;

/// <summary>The columns that say which call a row is, who made it, and whether it is an inbound call at all.</summary>
internal sealed class LabelColumns
{
    // In each list the plainest name comes first.
    private static readonly string[] IdNames = (
        "callid calluuid callguid callsid callkey callref callreference idcall ucid uniqueid conversationid "
        + "interactionid contactid sessionid anrufid idappel iddappel iddelappel idllamada iddellamada oproepid "
        + "gespreksid uniquecallid acdcallid mastercallid id"
    ).Split(' ');

    private static readonly string[] CallerNames = (
        "callernumber callerid caller ani cli clid calleridnum calleridnumber callingnumber callingparty "
        + "callingpartynumber callerphone callerphonenumber from fromnumber src customernumber customerphone "
        + "customerphonenumber phonenumber phone anrufer anrufernummer rufnummer appelant numeroappelant llamante "
        + "numerollamante beller bellernummer telefoonnummer"
    ).Split(' ');

    private static readonly string[] DirectionWords = "direction richtung sens direccion sentido richting".Split(' ');

    private static readonly string[] ChannelWords = (
        "channel media medium type kanal typ anrufart anruftyp canal tipo kanaal soort oproeptype "
        + "calltype mediatype channeltype contacttype interactiontype"
    ).Split(' ');

    private readonly ColumnFinder finder;
    private readonly string[][] words;

    public LabelColumns(TableHead head, LogOptions options, ColumnFinder finder)
    {
        this.finder = finder;
        words = [.. head.Names.Select(NameWords.Of)];
        Id = Plainest(options.CallIdColumn, nameof(options.CallIdColumn), IdNames);
        Caller = Plainest(options.CallerColumn, nameof(options.CallerColumn), CallerNames);
        if (options.DirectionColumn is { } given)
            NamedDirection = finder.Named(given, nameof(options.DirectionColumn));
        if (!options.EveryRow)
            Traffic = [.. Enumerable.Range(0, words.Length).Where(MayTellTraffic)];
    }

    public int Id { get; }

    public int Caller { get; }

    public int NamedDirection { get; } = -1;

    /// <summary>The columns that may give a direction or a channel. Their values tell whether they do.</summary>
    public int[] Traffic { get; } = [];

    public bool IsDirection(int column) =>
        column == NamedDirection || words[column].Any(word => DirectionWords.Any(word.EndsWith));

    private bool MayTellTraffic(int column)
    {
        if (column == NamedDirection)
            return true;
        if (finder.IsReserved(column))
            return false;
        return IsDirection(column) ? NamedDirection < 0 : IsChannel(words[column]);
    }

    // The type of a disconnection or of a transfer says nothing of how the call came in.
    private static bool IsChannel(string[] name) =>
        name.Any(ChannelWords.Contains)
        && name.All(word => ChannelWords.Contains(word) || WordRoles.IsFiller(word) || word == "name");

    private int Plainest(string? given, string option, string[] names)
    {
        if (given is not null)
            return finder.Named(given, option);

        string[] keys = [.. words.Select(name => string.Concat(name))];
        return names
            .Select(name => Array.IndexOf(keys, name))
            .Where(column => column >= 0 && !finder.IsReserved(column))
            .DefaultIfEmpty(-1)
            .First();
    }
}
