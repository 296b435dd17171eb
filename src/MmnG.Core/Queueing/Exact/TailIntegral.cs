namespace MmnG;

/// <summary>
/// The moments over a law's smooth tail, by adaptive Gauss-Kronrod panels that march away from the densest point. Times here
/// count from the tail's start, so that a singular origin keeps its digits after a delay.
/// </summary>
internal sealed class TailIntegral(PatienceLaw law, SmoothLaw tail, double arrivalRate, double serviceRate)
{
    // The estimate is the 10-point rule's error. The 21-point result is then right to about 1e-12, but near a singularity it gains little.
    private const double SmoothTolerance = 1e-8;
    private const double RoughTolerance = 1e-11;
    private const double LawPrecision = 1e-13;
    private const double RoughSplit = 6;
    private const int MostPanels = 20_000;

    private readonly double staying = arrivalRate * law.TailWeight;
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

    /// <summary>f(to) − f(from), through ∫G where few have gone and ∫Ḡ where most have: the smaller keeps more digits.</summary>
    public double Rise(in Node from, in Node to)
    {
        double mean = to.Point.MeanSince(from.Point);
        return from.Point.Cdf < 0.5
            ? (staying - serviceRate) * (to.Y - from.Y)
                - staying * (to.Y * to.Point.Cdf - from.Y * from.Point.Cdf - mean)
            : staying * (mean + to.Y * to.Point.Survival - from.Y * from.Point.Survival)
                - serviceRate * (to.Y - from.Y);
    }

    /// <summary>Adds the stretch between two times of the tail, in either direction. False once the rest is negligible.</summary>
    public bool Add(RangeSum sum, double from, double to)
    {
        bool rightward = to > from;
        double width = double.NaN;
        for (Node near = At(from); near.Y != to; )
        {
            // Panels may grow as the density falls.
            Node far = PanelEnd(near, to, 10 - 0.9 * Math.Log(sum.Density), ref width);
            AddPanel(sum, near, sum.Density, far);
            sum.Density *= Math.Exp(Rise(near, far));
            near = far;
            if (sum.RestIsNegligible(Decay(near), rightward))
                return false;
        }
        return true;
    }

    private double Decay(in Node node) => Math.Abs(serviceRate - staying * node.Point.Survival);

    // A point where f has fallen by about the given drop, or the limit if that comes first.
    private Node PanelEnd(in Node near, double limit, double drop, ref double width)
    {
        double room = Math.Abs(limit - near.Y),
            sign = Math.Sign(limit - near.Y),
            tooShort = 0,
            tooLong = double.PositiveInfinity;
        if (double.IsNaN(width))
            width = drop / (Decay(near) + Math.Sqrt(drop * staying * near.Point.Survival / tail.Mean));
        for (int attempt = 0; ; attempt++)
        {
            width = Math.Max(Math.Min(width, room), 1e-14 * near.Y);
            Node far = At(width >= room ? limit : near.Y + sign * width);
            double fallen = -Rise(near, far);
            if (attempt == 100 || (fallen <= 1.4 * drop && (fallen >= 0.6 * drop || width >= room)))
                return far;

            if (fallen > drop)
                tooLong = width;
            else
                tooShort = width;
            width *= fallen > 0 ? Numeric.Clamp(Math.Pow(drop / fallen, 0.6), 1e-3, 30) : 30;
            if (width <= tooShort || width >= tooLong)
                width = (tooShort + tooLong) / 2;
        }
    }

    private void AddPanel(RangeSum sum, in Node near, double density, in Node far)
    {
        if (++panels > MostPanels)
            throw Problem.NotConverged.Error(
                $"The exact integrals did not converge for this patience and load. Check that all times are in the units you mean."
            );

        double low = Math.Min(near.Y, far.Y),
            high = Math.Max(near.Y, far.Y);
        bool nearOrigin = rough && low * RoughSplit * 1.01 < high;
        double held = Sum(near, low, high, nearOrigin, out Moments value, out Moments error);
        if (
            high - low <= 1e-12 * high
            || IsAccurate(sum, density, value, error, nearOrigin, MissedHeld(near, far, held), high)
        )
        {
            sum.Moments.Add(value, density);
            return;
        }

        Node middle = At(nearOrigin ? high / RoughSplit : (low + high) / 2);
        AddPanel(sum, near, density, middle);
        AddPanel(sum, middle, density * Math.Exp(Rise(near, middle)), far);
    }

    // Returns ∫Ḡ as the nodes see it. Near a rough origin, y = u⁴ smooths the integrand.
    private double Sum(in Node near, double low, double high, bool nearOrigin, out Moments value, out Moments error)
    {
        (value, error) = (default, default);
        double first = nearOrigin ? Math.Sqrt(Math.Sqrt(low)) : low,
            span = (nearOrigin ? Math.Sqrt(Math.Sqrt(high)) : high) - first;
        double start = law.TailStart,
            weight = law.TailWeight,
            gone = law.StepCdf[law.Last],
            held = 0;
        for (int i = 0; i < KronrodRule.Size; i++)
        {
            double u = first + span * KronrodRule.Nodes[i],
                stretch = nearOrigin ? 4 * u * u * u * span : span;
            Node node = At(nearOrigin ? u * u * u * u : u);
            double x = start + node.Y,
                served = weight * node.Point.Survival,
                density = stretch * Math.Exp(Rise(near, node));
            Moments weights = new()
            {
                Mass = 1,
                Served = served,
                ServedTime = x * served,
                AbandonOfferedTime = x * (gone + weight * node.Point.Cdf),
            };
            (weights.NewAbandon, weights.NewAbandonTime) = NewAbandon(node.Point);
            value.Add(weights, density * KronrodRule.Weights[i]);
            error.Add(weights, density * KronrodRule.ErrorWeights[i]);
            held += stretch * KronrodRule.Weights[i] * node.Point.Survival;
        }
        return held;
    }

    // The closed form of ∫Ḡ betrays a sharp fall of Ḡ that lies outside the outermost nodes, which both rules miss alike.
    private double MissedHeld(in Node near, in Node far, double held)
    {
        Node left = near.Y < far.Y ? near : far,
            right = near.Y < far.Y ? far : near;
        double exact =
            right.Point.MeanSince(left.Point) + right.Y * right.Point.Survival - left.Y * left.Point.Survival;
        double rounding =
            10 * LawPrecision * (right.Y * left.Point.Survival + Math.Min(right.Point.LowerMean, left.Point.UpperMean));
        return law.TailWeight * Math.Max(0, Math.Abs(held - exact) - rounding);
    }

    private bool IsAccurate(
        RangeSum sum,
        double density,
        in Moments value,
        in Moments error,
        bool nearOrigin,
        double missedHeld,
        double high
    )
    {
        Moments total = sum.Moments;
        total.Add(value, density);

        // Rounding in f, and in differences of G, sets a floor that no subdivision can get under.
        double noise =
            0.01
            * LawPrecision
            * Math.Max(serviceRate, staying * anchor.Point.Survival)
            * Math.Min(high, 100 * tail.Mean);
        double tolerance = (nearOrigin ? RoughTolerance : SmoothTolerance) + 0.01 * noise;
        double shareFloor = LawPrecision * value.Mass * Math.Min(anchor.Point.Cdf, anchor.Point.Survival);
        bool Within(double estimate, double size, double floor = 0) =>
            density * (Math.Abs(estimate) - floor) <= tolerance * size + 1e-305;

        return Within(error.Mass, total.Mass)
            && Within(error.Served, total.Served)
            && Within(error.ServedTime, total.ServedTime)
            && Within(error.AbandonOfferedTime, total.AbandonOfferedTime)
            && Within(error.NewAbandon, total.NewAbandon, shareFloor)
            && Within(error.NewAbandonTime, total.NewAbandonTime, shareFloor * (law.TailStart + anchor.Y + tail.Mean))
            && density * missedHeld <= RoughTolerance * Math.Min(total.Served, total.NewAbandon) + 1e-305;
    }

    /// <summary>A time in the tail, and the tail's law there.</summary>
    internal readonly struct Node(double y, LawPoint point)
    {
        public readonly double Y = y;
        public readonly LawPoint Point = point;
    }
}
