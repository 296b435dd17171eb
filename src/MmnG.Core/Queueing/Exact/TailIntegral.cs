namespace MmnG;

/// <summary>
/// The moments over a law's smooth tail, by adaptive Gauss-Kronrod panels that march away from the densest point. Times
/// here count from the tail's start, so that a singular origin keeps its digits after a delay.
/// </summary>
internal sealed class TailIntegral(
    PatienceLaw law,
    SmoothLaw tail,
    WaitingRoom? room,
    double arrivalRate,
    double serviceRate,
    double allowedError
)
{
    // The estimate is the 10-point rule's error. The 21-point result is then right to about 1e-12, but near a
    // singularity it gains little.
    private const double SmoothTolerance = 1e-8;
    private const double RoughTolerance = 1e-11;
    private const double LawPrecision = 1e-13;
    private const double RoughSplit = 6;
    private const double Underflow = 1e-305;
    private const int MostPanels = 20_000;
    private const int MostWidthAttempts = 100;

    // The arrival rate of callers whose patience reaches the tail.
    private readonly double tailArrivalRate = arrivalRate * law.TailWeight;
    private readonly bool rough = tail.IsRoughAtOrigin || (room is { IsRoughAtOrigin: true } && law.TailStart == 0);

    private Node anchor;
    private double abandonBefore;
    private double abandonTimeBefore;
    private int panels;

    public Node At(double y)
    {
        LawPoint point = tail.At(y);
        if (room is null)
            return new(y, point, default);
        double waitedInTail = law.TailStart + point.LowerMean + y * point.Survival;
        return new(y, point, room.At(arrivalRate * law.StepLowerMean[law.Last] + tailArrivalRate * waitedInTail));
    }

    /// <summary>Sets where the range begins, from which new abandonment is counted.</summary>
    public void Anchor(double time)
    {
        int step = law.StepAt(time);
        anchor = At(Math.Max(0, time - law.TailStart));
        abandonBefore = law.StepSurvival[step] - law.TailWeight;
        abandonTimeBefore = law.StepLowerMean[law.Last] - law.StepLowerMean[step];
        panels = 0;
    }

    /// <summary>G(x) − G(a) and E[τ; a &lt; τ ≤ x].</summary>
    public (double Share, double Time) NewAbandon(in LawPoint point)
    {
        double share = point.CdfSince(anchor.Point);
        return (
            abandonBefore + law.TailWeight * share,
            abandonTimeBefore + law.TailWeight * (point.MeanSince(anchor.Point) + law.TailStart * share)
        );
    }

    /// <summary>
    /// f(to) − f(from), through ∫G where few have gone and ∫Ḡ where most have: the smaller keeps more digits.
    /// </summary>
    public double LogDensityChange(in Node from, in Node to)
    {
        double width = to.Y - from.Y;
        if (room is not null && Math.Max(from.Room.Y, to.Room.Y) > room.FreeUpTo)
            return to.Room.Log - from.Room.Log - serviceRate * width;

        double mean = to.Point.MeanSince(from.Point);
        if (from.Point.Cdf < 0.5)
        {
            double cdfIntegral = to.Y * to.Point.Cdf - from.Y * from.Point.Cdf - mean;
            return (tailArrivalRate - serviceRate) * width - tailArrivalRate * cdfIntegral;
        }
        double survivalIntegral = mean + to.Y * to.Point.Survival - from.Y * from.Point.Survival;
        return tailArrivalRate * survivalIntegral - serviceRate * width;
    }

    /// <summary>
    /// Adds the stretch between two times of the tail, in either direction. False once the rest is negligible.
    /// </summary>
    public bool Add(RangeSum sum, double from, double to)
    {
        bool rightward = to > from;
        double width = double.NaN;
        Node near = At(from);
        while (near.Y != to)
        {
            // Panels may grow as the density falls.
            double drop = 10 - 0.9 * Math.Log(sum.Density);
            Node far = PanelEnd(near, to, drop, ref width);
            AddPanel(sum, NewPanel(near, sum.Density, far), pending: default);
            sum.Density *= Math.Exp(LogDensityChange(near, far));
            near = far;
            if (sum.RestIsNegligible(Decay(near), rightward))
                return false;
        }
        return true;
    }

    private double Decay(in Node node) => Math.Abs(serviceRate - JoiningRate(node));

    private double JoiningRate(in Node node) =>
        tailArrivalRate * node.Point.Survival * (room is null ? 1 : node.Room.LastingSlope);

    // Roughly −f″: from hang-ups, and from the room filling.
    private double Curvature(in Node node)
    {
        double ofHangUps = JoiningRate(node) / tail.Mean;
        bool isCrowded = room is not null && node.Room.Y > room.FreeUpTo;
        return isCrowded ? ofHangUps + Numeric.Square(JoiningRate(node)) / (2 * room!.Places + 2) : ofHangUps;
    }

    // A point where f has fallen by about the given drop, or the limit if that comes first.
    private Node PanelEnd(in Node near, double limit, double drop, ref double width)
    {
        double reach = Math.Abs(limit - near.Y);
        double sign = Math.Sign(limit - near.Y);
        double tooShort = 0;
        double tooLong = double.PositiveInfinity;
        if (double.IsNaN(width))
            width = drop / (Decay(near) + Math.Sqrt(drop * Curvature(near)));
        for (int attempt = 0; ; attempt++)
        {
            width = Math.Max(Math.Min(width, reach), 1e-14 * near.Y);
            Node far = At(width >= reach ? limit : near.Y + sign * width);
            double fallen = -LogDensityChange(near, far);
            bool isLongEnough = fallen >= 0.6 * drop || width >= reach;
            bool isShortEnough = fallen <= 1.4 * drop;
            if ((isLongEnough && isShortEnough) || attempt == MostWidthAttempts)
                return far;

            if (fallen > drop)
                tooLong = width;
            else
                tooShort = width;
            width *= WidthFactor(drop, fallen);
            if (width <= tooShort || width >= tooLong)
                width = (tooShort + tooLong) / 2;
        }
    }

    // f falls as the width where it is steep and as its square near the peak, so the power lies between 1 and ½.
    private static double WidthFactor(double drop, double fallen)
    {
        const double MostGrowth = 30;
        return fallen > 0 ? Numeric.Clamp(Math.Pow(drop / fallen, 0.6), 1e-3, MostGrowth) : MostGrowth;
    }

    // A panel's error is judged against the whole stretch, so the first estimates of the halves still to come count as
    // well. Without them, a G that rises steeply from nothing would be followed down until it underflows.
    private void AddPanel(RangeSum sum, in Panel panel, in Moments pending)
    {
        bool cannotSplit = panel.High - panel.Low <= 1e-12 * panel.High;
        if (cannotSplit || IsAccurate(sum, panel, pending))
        {
            sum.Moments.Add(panel.Value, panel.Density);
            return;
        }

        Node middle = At(panel.IsNearOrigin ? panel.High / RoughSplit : (panel.Low + panel.High) / 2);
        double middleDensity = panel.Density * Math.Exp(LogDensityChange(panel.Near, middle));
        Panel nearHalf = NewPanel(panel.Near, panel.Density, middle);
        Panel farHalf = NewPanel(middle, middleDensity, panel.Far);
        Moments afterNearHalf = pending;
        afterNearHalf.Add(farHalf.Value, farHalf.Density);
        AddPanel(sum, nearHalf, afterNearHalf);
        AddPanel(sum, farHalf, pending);
    }

    private Panel NewPanel(in Node near, double density, in Node far)
    {
        panels++;
        if (panels > MostPanels)
        {
            throw Problem.NotConverged.Error(
                $"The exact model could not be computed precisely enough for this patience and load. Check "
                    + $"that all times are in the units you mean."
            );
        }

        var panel = new Panel(near, density, far);
        panel.IsNearOrigin = rough && panel.Low * RoughSplit * 1.01 < panel.High;
        SumNodes(ref panel);
        return panel;
    }

    // Near a rough origin, y = u⁴ smooths the integrand.
    private void SumNodes(ref Panel panel)
    {
        bool nearOrigin = panel.IsNearOrigin;
        double first = nearOrigin ? Math.Sqrt(Math.Sqrt(panel.Low)) : panel.Low;
        double last = nearOrigin ? Math.Sqrt(Math.Sqrt(panel.High)) : panel.High;
        double span = last - first;
        for (int i = 0; i < KronrodRule.Size; i++)
        {
            double u = first + span * KronrodRule.Nodes[i];
            double stretch = nearOrigin ? 4 * u * u * u * span : span;
            Node node = At(nearOrigin ? u * u * u * u : u);
            double density = stretch * Math.Exp(LogDensityChange(panel.Near, node));
            Moments weights = WeightsAt(node);
            panel.Value.Add(weights, density * KronrodRule.Weights[i]);
            panel.Error.Add(weights, density * KronrodRule.ErrorWeights[i]);
            panel.SurvivalIntegral += stretch * KronrodRule.Weights[i] * node.Point.Survival;
        }
    }

    [MethodImpl(Compilation.Inline)]
    private Moments WeightsAt(in Node node)
    {
        double x = law.TailStart + node.Y;
        double served = law.TailWeight * node.Point.Survival;
        double gone = law.StepCdf[law.Last] + law.TailWeight * node.Point.Cdf;
        (double newAbandon, double newAbandonTime) = NewAbandon(node.Point);
        return new()
        {
            Mass = 1,
            Served = served,
            NewAbandon = newAbandon,
            ServedTime = x * served,
            NewAbandonTime = newAbandonTime,
            AbandonOfferedTime = x * gone,
            Blocked = node.Room.Blocked,
        };
    }

    // The closed form of ∫Ḡ betrays a sharp fall of Ḡ that lies outside the outermost nodes, which both rules miss
    // alike.
    private double MissedSurvival(in Panel panel)
    {
        bool rightward = panel.Near.Y < panel.Far.Y;
        Node left = rightward ? panel.Near : panel.Far;
        Node right = rightward ? panel.Far : panel.Near;
        double mean = right.Point.MeanSince(left.Point);
        double exact = mean + right.Y * right.Point.Survival - left.Y * left.Point.Survival;
        double termSize = right.Y * left.Point.Survival + Math.Min(right.Point.LowerMean, left.Point.UpperMean);
        double rounding = 10 * LawPrecision * termSize;
        return law.TailWeight * Math.Max(0, Math.Abs(panel.SurvivalIntegral - exact) - rounding);
    }

    // Rounding in f sets a floor that no subdivision can get under.
    private double Tolerance(bool nearOrigin, double high)
    {
        double rate = Math.Max(serviceRate, tailArrivalRate * anchor.Point.Survival);
        double time = Math.Min(high, 100 * tail.Mean);
        double noise = 0.01 * LawPrecision * rate * time;
        return (nearOrigin ? RoughTolerance : SmoothTolerance) + 0.01 * noise + allowedError + (room?.Noise ?? 0);
    }

    private bool IsAccurate(RangeSum sum, in Panel panel, in Moments pending)
    {
        double density = panel.Density;
        double tolerance = Tolerance(panel.IsNearOrigin, panel.High);
        bool Within(double estimate, double size, double floor = 0) =>
            density * (Math.Abs(estimate) - floor) <= tolerance * size + Underflow;

        Moments total = sum.Moments;
        total.Add(panel.Value, density);
        total.Add(pending, 1);
        double leastAbandon = sum.LeastPartOf(total.Mass);
        total.NewAbandon += leastAbandon;
        total.NewAbandonTime += leastAbandon * (law.TailStart + panel.High);
        total.AbandonOfferedTime += leastAbandon * (law.TailStart + panel.High);

        // New abandonment is a difference of G, whose rounding sets another floor.
        double shareFloor = LawPrecision * panel.Value.Mass * Math.Min(anchor.Point.Cdf, anchor.Point.Survival);
        double timeFloor = shareFloor * (law.TailStart + anchor.Y + tail.Mean);
        double allowedMiss = (RoughTolerance + allowedError) * Math.Min(total.Served, total.NewAbandon);
        return Within(panel.Error.Mass, total.Mass)
            && Within(panel.Error.Blocked, total.Blocked + RangeSum.LeastShare * total.Mass)
            && Within(panel.Error.Served, total.Served)
            && Within(panel.Error.ServedTime, total.ServedTime)
            && Within(panel.Error.AbandonOfferedTime, total.AbandonOfferedTime)
            && Within(panel.Error.NewAbandon, total.NewAbandon, shareFloor)
            && Within(panel.Error.NewAbandonTime, total.NewAbandonTime, timeFloor)
            && density * MissedSurvival(panel) <= allowedMiss + Underflow;
    }

    /// <summary>A stretch, and what its nodes sum to relative to the density at its near end.</summary>
    private struct Panel(Node near, double density, Node far)
    {
        public readonly Node Near = near;
        public readonly Node Far = far;
        public readonly double Density = density;
        public readonly double Low = Math.Min(near.Y, far.Y);
        public readonly double High = Math.Max(near.Y, far.Y);
        public bool IsNearOrigin;
        public Moments Value;
        public Moments Error;

        /// <summary>∫Ḡ, without the density.</summary>
        public double SurvivalIntegral;
    }

    /// <summary>A time in the tail, and the tail's law and the waiting room there.</summary>
    internal readonly struct Node(double y, LawPoint point, Crowding room)
    {
        public readonly double Y = y;
        public readonly LawPoint Point = point;
        public readonly Crowding Room = room;
    }
}
