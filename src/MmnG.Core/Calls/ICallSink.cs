namespace MmnG;

internal interface ICallSink
{
    /// <summary>Fields without which a log, or a row, is refused.</summary>
    CallFields Needs { get; }

    /// <summary>Fields to read if the log has them.</summary>
    CallFields Wants { get; }

    void Add(in LoggedCall call);
}
