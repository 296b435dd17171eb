namespace MmnG;

/// <summary>Whether the columns that the user has named in a table of one call a row are put to use.</summary>
internal static class OptionEffects
{
    /// <summary>Null if the option takes effect.</summary>
    public static string? WhyUnused(string option, CallColumns columns, LogOptions options)
    {
        bool usesStamps = columns.End.Length > 0;
        bool answerGivesOutcome = columns.Answer.Length > 0 && columns.Outcome < 0;
        return option switch
        {
            nameof(options.AnswerColumn) when !usesStamps && !answerGivesOutcome => WhyNoStamps(columns),
            nameof(options.EndColumn) when !usesStamps => WhyNoStamps(columns),
            nameof(options.TransferColumn) when columns.Transfer.Length == 0 => WhyNoStamps(columns),
            nameof(options.DirectionColumn) when options.EveryRow => "-EveryRow keeps the rows of every direction",
            _ => null,
        };
    }

    private static string WhyNoStamps(CallColumns columns) =>
        columns.Handle.Parts.Length > 0
            ? $"other columns give what it would ({columns})"
            : "a handle time from stamps needs both the answer and the end, as -AnswerColumn and -EndColumn name them";
}
