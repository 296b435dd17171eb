namespace MmnG;

/// <summary>
/// Walks to the bottom of one valley of the cost by Brent's method: parabolas, and golden sections where they stall.
/// MathNet's minimizers cannot keep to whole numbers or start from points already known. An instance runs once.
/// </summary>
internal sealed class ValleyDescent(Func<double, CostPoint> priced, double resolution, bool isWhole)
{
    private const double GoldenShare = 0.381966011250105;

    // The three cheapest points, and the agents between which the bottom lies.
    private CostPoint best;
    private CostPoint second;
    private CostPoint third;
    private double low;
    private double high;

    private double lastStep = double.PositiveInfinity;
    private double stepBeforeLast = double.PositiveInfinity;

    private bool HasRoomBelow => Moved(-resolution) > low + resolution / 4;

    private bool HasRoomAbove => Moved(resolution) < high - resolution / 4;

    /// <summary>Starts from a point and its two dearer neighbours. At an end, one of them is the point itself.</summary>
    public void Run(CostPoint below, CostPoint start, CostPoint above)
    {
        best = start;
        second = below.Cost < above.Cost ? below : above;
        third = below.Cost < above.Cost ? above : below;
        low = below.Agents;
        high = above.Agents;
        while (HasRoomBelow || HasRoomAbove)
            Keep(priced(Next()));
    }

    private double Next()
    {
        double toFurtherEnd = high - best.Agents > best.Agents - low ? high - best.Agents : low - best.Agents;
        double step = StepToVertex();
        bool isInside = best.Agents + step > low && best.Agents + step < high;
        bool isConverging = isInside && Math.Abs(step) < stepBeforeLast / 2;
        stepBeforeLast = isConverging ? lastStep : Math.Abs(toFurtherEnd);
        if (!isConverging)
            step = GoldenShare * toFurtherEnd;
        lastStep = Math.Abs(step);

        // At an end, the least step tells whether the cost falls at all.
        bool isAtEnd = best.Agents == low || best.Agents == high;
        double next = Moved(step);
        bool isNew = Math.Abs(step) >= resolution && next > low && next < high;
        if (isNew && !isAtEnd)
            return next;
        bool goesUp = HasRoomAbove && (step > 0 || !HasRoomBelow);
        return Moved(goesUp ? resolution : -resolution);
    }

    // The least end may be fractional even where the rest are whole.
    private double Moved(double step) => isWhole ? Math.Round(Math.Floor(best.Agents) + step) : best.Agents + step;

    // NaN unless the parabola through the three cheapest points opens upward.
    private double StepToVertex()
    {
        double toSecond = second.Agents - best.Agents;
        double toThird = third.Agents - best.Agents;
        double slopeToSecond = (second.Cost - best.Cost) / toSecond;
        double slopeToThird = (third.Cost - best.Cost) / toThird;
        double curvature = (slopeToThird - slopeToSecond) / (toThird - toSecond);
        return curvature > 0 ? (toSecond - slopeToSecond / curvature) / 2 : double.NaN;
    }

    private void Keep(CostPoint point)
    {
        CostPoint worse = point;
        if (point.IsBetterThan(best))
        {
            worse = best;
            best = point;
        }

        if (worse.Agents < best.Agents)
            low = worse.Agents;
        else
            high = worse.Agents;

        if (worse.Cost <= second.Cost)
        {
            third = second;
            second = worse;
        }
        else if (worse.Cost <= third.Cost)
        {
            third = worse;
        }
    }
}
