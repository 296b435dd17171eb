namespace MmnG;

/// <summary>What a contact's values mean, both as its record spells them and as the contact search does.</summary>
internal static class ContactRules
{
    public static bool IsVoice(string channel) => CellText.Key(channel) == "voice";

    // WEBRTC_API is a customer who calls from an app or a web page.
    public static bool IsInbound(string initiation) =>
        CellText.IsNone(initiation)
        || CellText.Key(initiation) is "inbound" or "transfer" or "queuetransfer" or "webrtcapi";

    /// <summary>There is no abandoned flag: a hang-up is a customer who disconnects with nothing to follow.</summary>
    public static Outcome OfUnanswered(string disconnectReason, bool wentOn)
    {
        // Older records give no reason.
        bool customerLeft = CellText.IsNone(disconnectReason) || CellText.Key(disconnectReason) == "customerdisconnect";
        return customerLeft && !wentOn ? Outcome.Abandoned : Outcome.Diverted;
    }
}
