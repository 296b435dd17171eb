namespace MmnG;

/// <summary>A number as it was written. Its value is NaN if the text is no number.</summary>
/// <param name="Value">The value, with an ambiguous mark taken as the decimal mark.</param>
/// <param name="Mark">The decimal mark that the text shows or implies, or else 0.</param>
/// <param name="Decimals">The digits after that mark.</param>
/// <param name="IsAmbiguous">Whether the mark could as well group thousands, as in 1,152.</param>
internal readonly record struct WrittenNumber(
    double Value,
    char Mark = '\0',
    int Decimals = 0,
    bool IsAmbiguous = false
)
{
    public bool IsNumber => !double.IsNaN(Value);

    /// <summary>The value, once the writer's decimal mark is known.</summary>
    public double With(char decimalMark)
    {
        bool groupsThousands = IsAmbiguous && Mark != decimalMark;
        return groupsThousands ? Math.Round(Value * 1000) : Value;
    }
}
