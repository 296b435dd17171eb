namespace MmnG;

/// <summary>Why a row that looks like a call is no demand on a queue.</summary>
internal enum Exclusion
{
    NotInbound,
    MenuHangUp,
}
