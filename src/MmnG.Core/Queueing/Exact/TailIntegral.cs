using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>
/// The moments over a law's smooth tail, by adaptive Gauss-Kronrod panels that march away from the densest point. Times
/// here count from the tail's start, so that a singular origin keeps its digits after a delay.
/// </summary>
internal sealed class TailIntegral(PatienceLaw law, SmoothLaw tail, double arrivalRate, double serviceRate)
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
    private readonly bool rough = tail.IsRoughAtOrigin;

    private Node anchor;
    private double abandonBefore;
    private double abandonTimeBefore;
    private int panels;

    public Node At(double y) => new(y, tail.At(y));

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
            AddPanel(sum, near, sum.Density, far);
            sum.Density *= Math.Exp(LogDensityChange(near, far));
            near = far;
            if (sum.RestIsNegligible(Decay(near), rightward))
                return false;
        }
        return true;
    }

    private double Decay(in Node node) => Math.Abs(serviceRate - tailArrivalRate * node.Point.Survival);

    // A point where f has fallen by about the given drop, or the limit if that comes first.
    private Node PanelEnd(in Node near, double limit, double drop, ref double width)
    {
        double room = Math.Abs(limit - near.Y);
        double sign = Math.Sign(limit - near.Y);
        double tooShort = 0;
        double tooLong = double.PositiveInfinity;
        if (double.IsNaN(width))
            width = drop / (Decay(near) + Math.Sqrt(drop * tailArrivalRate * near.Point.Survival / tail.Mean));
        for (int attempt = 0; ; attempt++)
        {
            width = Math.Max(Math.Min(width, room), 1e-14 * near.Y);
            Node far = At(width >= room ? limit : near.Y + sign * width);
            double fallen = -LogDensityChange(near, far);
            bool isLongEnough = fallen >= 0.6 * drop || width >= room;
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

    private void AddPanel(RangeSum sum, in Node near, double density, in Node far)
    {
        panels++;
        if (panels > MostPanels)
        {
            throw Problem.NotConverged.Error(
                $"The exact integrals did not converge for this patience and load. "
                    + $"Check that all times are in the units you mean."
            );
        }

        double low = Math.Min(near.Y, far.Y);
        double high = Math.Max(near.Y, far.Y);
        bool nearOrigin = rough && low * RoughSplit * 1.01 < high;
        PanelSum panel = SumNodes(near, low, high, nearOrigin);
        bool cannotSplit = high - low <= 1e-12 * high;
        double tolerance = Tolerance(nearOrigin, high);
        if (cannotSplit || IsAccurate(sum, density, panel, tolerance, MissedSurvival(near, far, panel)))
        {
            sum.Moments.Add(panel.Value, density);
            return;
        }

        Node middle = At(nearOrigin ? high / RoughSplit : (low + high) / 2);
        AddPanel(sum, near, density, middle);
        AddPanel(sum, middle, density * Math.Exp(LogDensityChange(near, middle)), far);
    }

    // Near a rough origin, y = u⁴ smooths the integrand.
    private PanelSum SumNodes(in Node near, double low, double high, bool nearOrigin)
    {
        double first = nearOrigin ? Math.Sqrt(Math.Sqrt(low)) : low;
        double last = nearOrigin ? Math.Sqrt(Math.Sqrt(high)) : high;
        double span = last - first;
        PanelSum panel = default;
        for (int i = 0; i < KronrodRule.Size; i++)
        {
            double u = first + span * KronrodRule.Nodes[i];
            double stretch = nearOrigin ? 4 * u * u * u * span : span;
            Node node = At(nearOrigin ? u * u * u * u : u);
            double density = stretch * Math.Exp(LogDensityChange(near, node));
            Moments weights = WeightsAt(node);
            panel.Value.Add(weights, density * KronrodRule.Weights[i]);
            panel.Error.Add(weights, density * KronrodRule.ErrorWeights[i]);
            panel.SurvivalIntegral += stretch * KronrodRule.Weights[i] * node.Point.Survival;
        }
        return panel;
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
        };
    }

    // The closed form of ∫Ḡ betrays a sharp fall of Ḡ that lies outside the outermost nodes, which both rules miss
    // alike.
    private double MissedSurvival(in Node near, in Node far, in PanelSum panel)
    {
        Node left = near.Y < far.Y ? near : far;
        Node right = near.Y < far.Y ? far : near;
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
        return (nearOrigin ? RoughTolerance : SmoothTolerance) + 0.01 * noise;
    }

    private bool IsAccurate(RangeSum sum, double density, in PanelSum panel, double tolerance, double missedSurvival)
    {
        bool Within(double estimate, double size, double floor = 0) =>
            density * (Math.Abs(estimate) - floor) <= tolerance * size + Underflow;

        Moments total = sum.Moments;
        total.Add(panel.Value, density);

        // New abandonment is a difference of G, whose rounding sets another floor.
        double shareFloor = LawPrecision * panel.Value.Mass * Math.Min(anchor.Point.Cdf, anchor.Point.Survival);
        double timeFloor = shareFloor * (law.TailStart + anchor.Y + tail.Mean);
        return Within(panel.Error.Mass, total.Mass)
            && Within(panel.Error.Served, total.Served)
            && Within(panel.Error.ServedTime, total.ServedTime)
            && Within(panel.Error.AbandonOfferedTime, total.AbandonOfferedTime)
            && Within(panel.Error.NewAbandon, total.NewAbandon, shareFloor)
            && Within(panel.Error.NewAbandonTime, total.NewAbandonTime, timeFloor)
            && density * missedSurvival <= RoughTolerance * Math.Min(total.Served, total.NewAbandon) + Underflow;
    }

    /// <summary>What the nodes of one panel sum to, relative to the density at its near end.</summary>
    private struct PanelSum
    {
        public Moments Value;
        public Moments Error;

        /// <summary>∫Ḡ, without the density.</summary>
        public double SurvivalIntegral;
    }

    /// <summary>A time in the tail, and the tail's law there.</summary>
    internal readonly struct Node(double y, LawPoint point)
    {
        public readonly double Y = y;
        public readonly LawPoint Point = point;
    }
}
