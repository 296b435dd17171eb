namespace MmnG;

/// <summary>A column of durations, with the seconds in the unit of its bare numbers.</summary>
internal sealed record PipedDuration(string Name, double Unit = 1)
{
    public double? Read(PipedRow row) => Unit != 1 && IsBareNumber(row) ? row.Number(Name) * Unit : row.Duration(Name);

    /// <summary>Whether the cell leaves its unit unsaid, unlike 4m or 0:04:00.</summary>
    public bool IsBareNumber(PipedRow row) => row.Text(Name) is { } text && NumberText.Read(text).IsNumber;
}
