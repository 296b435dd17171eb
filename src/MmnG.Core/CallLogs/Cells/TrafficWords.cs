namespace MmnG;

/// <summary>What a cell of a direction or a channel says of its row.</summary>
internal enum TrafficKind
{
    Unknown,
    Inbound,
    Voice,

    /// <summary>Outbound or internal.</summary>
    OtherDirection,
    OtherChannel,
}

/// <summary>
/// The words for directions and channels. All of a value's words must be known, since a column of types may as well
/// hold topics, such as "Email setup" or "Opt out". So "Internal transfer" is unknown too, and its call is kept.
/// </summary>
internal static class TrafficWords
{
    private static readonly HashSet<string> Fillers = Set(
        "call calls anruf appel llamada gesprek oproep acd queue external manual direct web live bound going coming"
    );

    private static readonly HashSet<string> Inbound = Set(
        "inbound incoming in ib eingehend eingehender ankommend entrant entrante entrada inkomend inkomende"
    );

    private static readonly HashSet<string> Voice = Set(
        "voice phone telephone telephony call phonecall telefon sprache anruf voix appel voz telefono llamada telefoon "
            + "telefonie spraak"
    );

    private static readonly HashSet<string> OtherDirections = Set(
        "outbound outgoing out ob outdial dialer internal intercom ausgehend ausgehender abgehend intern sortant "
            + "interne saliente salida interna interno uitgaand uitgaande"
    );

    private static readonly HashSet<string> OtherChannels = Set(
        "callback chat webchat livechat mail email sms message messaging webmessaging whatsapp social fax task "
            + "ruckruf rueckruf rappel courriel correo correoelectronico terugbelverzoek"
    );

    /// <param name="value">The cell.</param>
    /// <param name="isDirection">Whether the column is surely a direction, so that one letter is enough.</param>
    public static TrafficKind Of(string value, bool isDirection)
    {
        string[] words = NameWords.Of(value);
        string whole = string.Concat(words);
        if (isDirection && whole is "i" or "o")
            return whole == "i" ? TrafficKind.Inbound : TrafficKind.OtherDirection;
        if (IsKnown(whole))
            words = [whole];

        // A caller who reaches the voice mail was inbound voice.
        if (!words.All(IsKnown) || whole == "voicemail")
            return TrafficKind.Unknown;
        if (words.Any(OtherChannels.Contains))
            return TrafficKind.OtherChannel;
        if (words.Any(Inbound.Contains))
            return TrafficKind.Inbound;
        if (words.Any(OtherDirections.Contains))
            return TrafficKind.OtherDirection;
        return words.Any(Voice.Contains) ? TrafficKind.Voice : TrafficKind.Unknown;
    }

    private static bool IsKnown(string word) =>
        Fillers.Contains(word)
        || Inbound.Contains(word)
        || Voice.Contains(word)
        || OtherDirections.Contains(word)
        || OtherChannels.Contains(word);

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
