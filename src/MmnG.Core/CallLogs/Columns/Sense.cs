namespace MmnG;

/// <summary>What a word in a column's name stands for, in any language.</summary>
[Flags]
internal enum Sense
{
    /// <summary>A word that adds nothing, such as "call" or "of".</summary>
    Filler = 0,
    Unknown = 1 << 0,

    // What the column is about.
    Wait = 1 << 1,
    Queue = 1 << 2,
    Agent = 1 << 3,
    Arrival = 1 << 4,
    Start = 1 << 5,
    Answer = 1 << 6,
    End = 1 << 7,
    Abandon = 1 << 8,
    Talk = 1 << 9,
    Handle = 1 << 10,
    Hold = 1 << 11,
    WrapUp = 1 << 12,
    Outcome = 1 << 13,
    Exit = 1 << 14,
    Reason = 1 << 15,

    // What kind of value it has.
    Date = 1 << 16,
    Clock = 1 << 17,

    /// <summary>A time of day or a length of time.</summary>
    Time = 1 << 18,
    Length = 1 << 19,

    /// <summary>A unit other than the second.</summary>
    Unit = 1 << 20,
    Total = 1 << 21,
    Label = 1 << 22,

    Kinds = Date | Clock | Time | Length | Unit | Total | Label,
}
