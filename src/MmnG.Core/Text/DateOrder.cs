namespace MmnG;

/// <summary>Whether 03/04/2025 is the third of April or the fourth of March.</summary>
internal enum DateOrder : byte
{
    Unknown,
    DayFirst,
    MonthFirst,
}
