namespace MmnG;

/// <summary>
/// The moments where Ḡ is constant but the waiting room may be full. There f is no longer linear, so each step takes a
/// Taylor series or a quadrature in place of <see cref="StepIntegral"/>'s closed form.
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

    // How far the logarithm of any term may move over one series, and how many series are cheaper than one panel.
    private const double SeriesSpan = 3;
    private const double SeriesPerPanel = 16;

    // A series hands its rounding on, and that grows as Q falls. After this fall in ln Q, the room is computed afresh.
    private const double MostDrift = 4;
    private const double PanelDrop = 10;
    private const double RoughSplit = 8;
    private const double NarrowestPanel = 1e-13;

    private static readonly double[] Reciprocals = [.. Enumerable.Range(0, 64).Select(k => 1.0 / k)];

    private readonly double bendPerGrowth = 9 + 1.5 * Math.Sqrt(room.Places);
    private readonly double leastTerm = Math.Max(1e-13, allowedError / 1000);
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

    [MethodImpl(Compilation.Hot)]
    private bool AddLevel(RangeSum sum, in Level level, ref Node near, double to)
    {
        joiningRate = arrivalRate * level.Staying;
        yAtZero = arrivalRate * level.GoneTime;
        bool rightward = to > near.X;
        while (near.X != to)
        {
            double density = sum.Density;
            double left = Math.Abs(to - near.X);
            double reach = SeriesReach(near.Room.Y);
            Sums sums;
            if (reach >= left)
                sums = BySeries(sum, ref near, to);
            else if (reach * SeriesPerPanel >= Math.Min(left, PanelWidth(near, PanelDrop)))
                sums = BySeries(sum, ref near, near.X + (rightward ? reach : -reach));
            else
                sums = ByPanel(sum, ref near, to);
            sum.Moments.Add(level.Weigh(sums), density);
            if (sum.RestIsNegligible(Decay(near), rightward))
                return false;
        }
        return true;
    }

    // The series converges only as far as y is from 0.
    private double SeriesReach(double y)
    {
        double growth = joiningRate / y;
        double slopes = Math.Abs(joiningRate - serviceRate) + Math.Abs(growth * room.Places - serviceRate);
        return SeriesSpan / (slopes + growth * bendPerGrowth);
    }

    // The density A and D = exp(−nμx)·yᴷ⁻¹/Γ(K) obey A′ = (y′ − nμ)A − y′D and yD′ = ((K − 1)y′ − nμy)D, which give
    // each Taylor term from the last two, with no gamma function. Moves the near end and the sum's density onward.
    [MethodImpl(Compilation.Hot)]
    private Sums BySeries(RangeSum sum, ref Node near, double to)
    {
        double y = near.Room.Y;
        double width = to - near.X;
        double rise = joiningRate * width;
        double served = serviceRate * width;
        double growth = rise / y;
        double slopeOfD = growth * (room.Places - 1) - served;

        double a = 1;
        double d = near.Room.Blocked * room.Places / y;
        double earlierD = 0;

        // To the right a tiny D grows until it matters, so there it must keep its own digits.
        double weightOfD = Math.Abs(rise) + y / room.Places + (width > 0 && d > 0 ? 1 / d : 0);
        (double End, double Mean, double Moment) ofA = default;
        (double End, double Mean, double Moment) ofD = default;
        for (int k = 0; k < Reciprocals.Length - 2; k++)
        {
            double perOrder = Reciprocals[k + 1];
            double perNextOrder = Reciprocals[k + 2];
            ofA = (ofA.End + a, ofA.Mean + a * perOrder, ofA.Moment + a * perNextOrder);
            ofD = (ofD.End + d, ofD.Mean + d * perOrder, ofD.Moment + d * perNextOrder);
            double nextD = slopeOfD * perOrder * d - served * growth * perOrder * earlierD;
            a = (rise - served) * perOrder * a - rise * perOrder * d;
            (earlierD, d) = (d, nextD);
            slopeOfD -= growth;
            if (Math.Abs(a) + weightOfD * (Math.Abs(d) + Math.Abs(growth * earlierD)) < leastTerm)
                break;
        }

        double length = Math.Abs(width);
        double time = length * (near.X * ofA.Mean + width * ofA.Moment);
        double blocked = length * y / room.Places * (ofD.Mean + growth * ofD.Moment);
        sum.Density *= ofA.End;
        near = Carried(near, to, hazard: ofD.End / ofA.End);
        return new(length * ofA.Mean, time, blocked);
    }

    private Node Carried(in Node near, double to, double hazard)
    {
        double y = yAtZero + joiningRate * to;
        double drift = near.Drift + hazard * Math.Abs(y - near.Room.Y);
        if (hazard == 0 || drift > MostDrift)
            return At(to);
        return new(to, new(y, Log: double.NaN, 1 - hazard, hazard * y / room.Places), drift);
    }

    // Moves the near end and the sum's density onward, by one adaptive Gauss-Kronrod panel.
    private Sums ByPanel(RangeSum sum, ref Node near, double limit)
    {
        Node start = At(near.X);
        near = PanelEnd(start, limit, drop: PanelDrop - 0.9 * Math.Log(sum.Density));
        double massSoFar = sum.Moments.Mass / sum.Density;
        sum.Density *= Math.Exp(LogDensityChange(start, near));
        double high = Math.Max(start.X, near.X);
        return Adaptive(Math.Min(start.X, near.X), high, start, massSoFar, NarrowestPanel * high);
    }

    private Node At(double x) => new(x, room.At(yAtZero + joiningRate * x));

    private double LogDensityChange(in Node from, in Node to) =>
        to.Room.Log - from.Room.Log - serviceRate * (to.X - from.X);

    private double Decay(in Node node) => Math.Abs(serviceRate - joiningRate * node.Room.LastingSlope);

    // A point where f has fallen by no more than about the given drop, or the limit if that comes first.
    private Node PanelEnd(in Node near, double limit, double drop)
    {
        double width = PanelWidth(near, drop);
        double sign = limit > near.X ? 1 : -1;
        while (true)
        {
            Node far = At(width >= Math.Abs(limit - near.X) ? limit : near.X + sign * width);
            width = Math.Abs(far.X - near.X) / 2;
            if (LogDensityChange(near, far) > -3 * drop || width < NarrowestPanel * near.X)
                return far;
        }
    }

    private double PanelWidth(in Node near, double drop)
    {
        double bendRate = Math.Min(joiningRate, serviceRate) / Math.Sqrt(room.Places + 1);
        return drop / (Decay(near) + Math.Sqrt(drop / 2) * bendRate);
    }

    // Relative to the density at the near end.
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

    /// <summary>A time, the room there, and the fall in ln Q since that was computed afresh.</summary>
    private readonly record struct Node(double X, Crowding Room, double Drift = 0);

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
