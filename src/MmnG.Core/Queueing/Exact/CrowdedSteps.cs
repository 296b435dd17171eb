namespace MmnG;

/// <summary>
/// The moments where Ḡ is constant but the waiting room may be full. There f is no longer linear, so each step takes a
/// quadrature in place of <see cref="StepIntegral"/>'s closed form.
/// </summary>
internal sealed class CrowdedSteps(
    PatienceLaw law,
    WaitingRoom room,
    double arrivalRate,
    double serviceRate,
    double allowedError
)
{
    // The estimate is the 10-point rule's error, as in the smooth tail.
    private const double SmoothTolerance = 1e-8;

    // The rule from the two ends errs by about this to the sixth power, divided by 100,000.
    private const double MostBendOfEnds = 0.2;
    private const double RoughSplit = 8;
    private const double NarrowestPanel = 1e-13;

    private readonly double tolerance = SmoothTolerance + room.Noise + allowedError;

    // The stretch being added, on which y = yAtZero + joiningRate·x.
    private double joiningRate;
    private double yAtZero;

    /// <summary>As <see cref="StepIntegral.Add"/>.</summary>
    public bool Add(RangeSum sum, int firstStep, double from, double to)
    {
        bool rightward = to > from;
        int step = law.StepAt(from);
        if (!rightward && law.Starts[step] == from)
            step--;

        Node near = new(from, room.At(arrivalRate * law.CappedMean(from)));
        for (; near.X != to; step += rightward ? 1 : -1)
        {
            double edge = rightward ? Math.Min(law.Starts[step + 1], to) : Math.Max(law.Starts[step], to);
            var level = new Level(
                law.StepSurvival[step],
                law.StepCdf[step],
                law.StepLowerMean[step],
                NewAbandon: law.StepSurvival[firstStep] - law.StepSurvival[step],
                NewAbandonTime: law.StepLowerMean[step] - law.StepLowerMean[firstStep]
            );
            if (!AddLevel(sum, level, ref near, edge))
                return false;
        }
        return true;
    }

    /// <summary>Adds a stretch past the end of the law, in either direction. False once the rest is negligible.</summary>
    public bool AddFinal(RangeSum sum, double from, double to, double newAbandon, double newAbandonTime)
    {
        (double staying, double gone, double goneTime) = law.At(double.PositiveInfinity);
        Node near = new(from, room.At(arrivalRate * (goneTime + from * staying)));
        return AddLevel(sum, new(staying, gone, goneTime, newAbandon, newAbandonTime), ref near, to);
    }

    private bool AddLevel(RangeSum sum, in Level level, ref Node near, double to)
    {
        joiningRate = arrivalRate * level.Staying;
        yAtZero = arrivalRate * level.GoneTime;
        bool rightward = to > near.X;
        while (near.X != to)
        {
            Node far = PanelEnd(near, to, drop: 10 - 0.9 * Math.Log(sum.Density));
            double fall = Math.Exp(LogDensityChange(near, far));
            Sums panel = rightward ? Integrate(near, far, near, sum) : Integrate(far, near, near, sum);
            sum.Moments.Add(level.Weigh(panel), sum.Density);
            sum.Density *= fall;
            near = far;
            if (sum.RestIsNegligible(Decay(near), rightward))
                return false;
        }
        return true;
    }

    private Node At(double x) => new(x, room.At(yAtZero + joiningRate * x));

    private double LogDensityChange(in Node from, in Node to) =>
        to.Room.Log - from.Room.Log - serviceRate * (to.X - from.X);

    private double Decay(in Node node) => Math.Abs(serviceRate - joiningRate * node.Room.LastingSlope);

    // A point where f has fallen by no more than about the given drop, or the limit if that comes first.
    private Node PanelEnd(in Node near, double limit, double drop)
    {
        double bendRate = Math.Min(joiningRate, serviceRate) / Math.Sqrt(room.Places + 1);
        double width = drop / (Decay(near) + Math.Sqrt(drop / 2) * bendRate);
        double sign = limit > near.X ? 1 : -1;
        while (true)
        {
            Node far = At(width >= Math.Abs(limit - near.X) ? limit : near.X + sign * width);
            width = Math.Abs(far.X - near.X) / 2;
            if (LogDensityChange(near, far) > -3 * drop || width < NarrowestPanel * near.X)
                return far;
        }
    }

    // Relative to the density at the near end.
    private Sums Integrate(in Node low, in Node high, in Node near, RangeSum sum)
    {
        if (IsNarrow(low, high))
            return FromEnds(low, high, near);
        double massSoFar = sum.Moments.Mass / sum.Density;
        return Adaptive(low.X, high.X, near, massSoFar, NarrowestPanel * high.X);
    }

    // Whether neither density, of the callers let in or of those blocked, changes much between the two.
    private bool IsNarrow(in Node low, in Node high)
    {
        double width = high.X - low.X;
        double rise = joiningRate * width;
        if (!(rise < MostBendOfEnds * low.Room.Y / 4))
            return false;
        double blockedSlope = Math.Abs(room.Places * rise / low.Room.Y - serviceRate * width);
        double slope = Math.Abs(low.Room.Slope * rise - serviceRate * width);
        double curve = 2 * Math.Sqrt(room.Places + 1) * rise / low.Room.Y;
        return Math.Max(slope, blockedSlope) + curve < MostBendOfEnds * (allowedError > 1e-6 ? 3 : 1);
    }

    // Hermite's rule, from each end's value and first two derivatives.
    private Sums FromEnds(in Node low, in Node high, in Node near)
    {
        double width = high.X - low.X;
        Sums sums = default;
        sums.Add(EndTerm(low, width), width * Math.Exp(LogDensityChange(near, low)));
        sums.Add(EndTerm(high, -width), width * Math.Exp(LogDensityChange(near, high)));
        return sums;
    }

    private Sums EndTerm(in Node end, double inward)
    {
        static double Term(double slope, double curve) => 0.5 + slope / 10 + (slope * slope + curve) / 120;

        (double y, _, double roomSlope, double blocked) = end.Room;
        double rise = joiningRate * inward;
        double hazard = 1 - roomSlope;
        double slope = roomSlope * rise - serviceRate * inward;
        double curve = hazard * (roomSlope - (room.Places - 1) / y) * rise * rise;
        double mass = Term(slope, curve);
        double time = end.X * mass + inward * (0.1 + slope / 60);

        double growth = rise / y;
        double blockedTerm = Term(room.Places * growth - serviceRate * inward, -room.Places * growth * growth);
        return new(mass, time, blocked * blockedTerm);
    }

    private Sums Adaptive(double low, double high, in Node near, double massElsewhere, double narrowest)
    {
        // Near a rough origin, x = u⁴ smooths the integrand.
        bool isRough = room.IsRoughAtOrigin && low == 0;
        double width = high - low;
        Sums value = default;
        Sums error = default;
        for (int i = 0; i < KronrodRule.Size; i++)
        {
            double u = KronrodRule.Nodes[i];
            Node node = At(low + width * (isRough ? u * u * u * u : u));
            double density = width * (isRough ? 4 * u * u * u : 1) * Math.Exp(LogDensityChange(near, node));
            var weights = new Sums(1, node.X, node.Room.Blocked);
            value.Add(weights, density * KronrodRule.Weights[i]);
            error.Add(weights, density * KronrodRule.ErrorWeights[i]);
        }

        // A later step may hold all the hang-ups, so the mass elsewhere excuses only a little.
        double mass = value.Mass + (low == 0 ? massElsewhere : 1e-6 * massElsewhere);
        bool isTooCoarse =
            Math.Abs(error.Mass) > tolerance * mass
            || Math.Abs(error.Blocked) > tolerance * (value.Blocked + (low == 0 ? massElsewhere : 0) + 1e-6 * mass);
        if (!isTooCoarse || width <= narrowest)
            return value;

        double middle = low + width / (isRough ? RoughSplit : 2);
        Sums upper = Adaptive(middle, high, near, massElsewhere, narrowest);
        upper.Add(Adaptive(low, middle, near, massElsewhere + upper.Mass, narrowest), 1);
        return upper;
    }

    private readonly record struct Node(double X, Crowding Room);

    /// <summary>The integrals of the density times 1, x and the blocked share.</summary>
    private record struct Sums(double Mass, double Time, double Blocked)
    {
        public void Add(in Sums other, double weight)
        {
            Mass += weight * other.Mass;
            Time += weight * other.Time;
            Blocked += weight * other.Blocked;
        }
    }

    /// <summary>The law on one step: Ḡ, G and E[τ; τ ≤ x], and the last two counted from the range's start.</summary>
    private readonly record struct Level(
        double Staying,
        double Gone,
        double GoneTime,
        double NewAbandon,
        double NewAbandonTime
    )
    {
        public Moments Weigh(in Sums sums) =>
            new()
            {
                Mass = sums.Mass,
                Served = Staying * sums.Mass,
                NewAbandon = NewAbandon * sums.Mass,
                ServedTime = Staying * sums.Time,
                NewAbandonTime = NewAbandonTime * sums.Mass,
                AbandonOfferedTime = Gone * sums.Time,
                Blocked = sums.Blocked,
            };
    }
}
