namespace MmnG;

/// <summary>Whether the bare numbers of a column of durations are seconds or Excel's fractions of a day.</summary>
internal sealed class DayFractionAmbiguity(int column, string name, double knownUnit) : Ambiguity
{
    public const double Day = 86400;

    /// <summary>No call lasts half a day, and few last under half a second.</summary>
    public const double FractionsBelow = 0.5;

    // Fewer decimals of a day cannot tell one second from the next.
    private const int DecimalsOfAFraction = 6;

    // A total, labelled or not, may pass a day, so one large number does not decide.
    private const int LargeNumbersThatDecide = 3;

    private long smallNumbers;
    private int largeNumbers;

    /// <summary>The seconds in the column's unit, or NaN while it is unknown.</summary>
    public double Unit { get; private set; } = knownUnit;

    public int MostDecimals { get; private set; }

    public override bool IsSettled => !double.IsNaN(Unit);

    public void AdoptSeconds()
    {
        if (!IsSettled)
            Unit = 1;
    }

    public override void Observe(Row row)
    {
        WrittenNumber number = NumberText.Read(row[column]);
        if (!(number.Value > 0) || TotalLabels.Begins(row))
            return;

        if (number.Value < FractionsBelow)
        {
            smallNumbers++;
            MostDecimals = Math.Max(MostDecimals, number.Decimals);
            return;
        }

        largeNumbers++;
        if (largeNumbers == LargeNumbersThatDecide)
            Unit = 1;
    }

    public override void Conclude(string source)
    {
        if (IsSettled)
            return;

        if (MostDecimals >= DecimalsOfAFraction && smallNumbers > 3 * largeNumbers)
        {
            Unit = Day;
        }
        else if (largeNumbers > 0)
        {
            Unit = 1;
        }
        else
        {
            throw Problem.AmbiguousNumber.Error(
                $"In {source}, every number in column {Wording.Quote(name)} is below 0.5: too small for seconds, and "
                    + $"too coarse for Excel's fractions of a day. Give -DurationUnit, or export it with more digits."
            );
        }
    }
}
