#if NET
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace MmnG;

/// <summary>
/// <see cref="StepIntegral"/>'s closed forms on four whole steps at once, which is most of the work for an estimated
/// patience. Only plain sums and products are used, so every processor gives the same digits.
/// </summary>
internal readonly struct WideSteps(PatienceLaw law, double arrivalRate, double serviceRate)
{
    private const int Width = 4;
    private const int StepsBetweenChecks = 16;

    // The series holds while f changes by at most this over a step.
    private const double MostFall = 0.4;

    /// <summary>Adds whole steps from <paramref name="step"/> on, and returns how many. That may be none.</summary>
    /// <param name="sum">The running sum, whose density is that at the near edge of the step.</param>
    /// <param name="firstStep">The step in which the range begins.</param>
    /// <param name="step">The nearest step to add.</param>
    /// <param name="stop">The first step not to add, on either side.</param>
    [MethodImpl(Compilation.Hot)]
    public int Add(RangeSum sum, int firstStep, int step, int stop)
    {
        bool rightward = stop > step;
        double sign = rightward ? 1 : -1;
        int most = Math.Min(StepsBetweenChecks, Math.Abs(stop - step));
        Lanes firstSurvival = Vector256.Create(law.StepSurvival[firstStep]);
        Lanes firstMean = Vector256.Create(law.StepLowerMean[firstStep]);
        double density = sum.Density;
        LaneMoments block = default;
        int added = 0;
        for (; added + Width <= most; added += Width)
        {
            int lowest = rightward ? step + added : step - added - (Width - 1);
            Lanes lower = Vector256.Create(law.Starts, lowest);
            Lanes upper = Vector256.Create(law.Starts, lowest + 1);
            Lanes staying = Vector256.Create(law.StepSurvival, lowest);
            Lanes width = upper - lower;
            Lanes z = sign * (arrivalRate * staying - Vector256.Create(serviceRate)) * width;
            if (Vector256.LessThanAny(z, Vector256.Create(-MostFall)))
                break;

            Lanes remainder = ExpRemainder(z);
            Lanes mean = Lanes.One + z * remainder;
            Lanes scale = width * NearDensities(ref density, Lanes.One + z * mean, rightward);
            Lanes mass = scale * mean;
            Lanes nearEdge = rightward ? lower : upper;
            Lanes time = nearEdge * mass + sign * scale * width * (mean - remainder);
            block.Mass += mass;
            block.Served += staying * mass;
            block.NewAbandon += (firstSurvival - staying) * mass;
            block.ServedTime += staying * time;
            block.NewAbandonTime += (Vector256.Create(law.StepLowerMean, lowest) - firstMean) * mass;
            block.AbandonOfferedTime += Vector256.Create(law.StepCdf, lowest) * time;
        }
        sum.Density = density;
        block.AddTo(ref sum.Moments);
        return added;
    }

    // The density at each step's near edge, given the share that is left after each. Moves the density past all four.
    [MethodImpl(Compilation.Inline)]
    private static Lanes NearDensities(ref double density, Lanes falls, bool rightward)
    {
        double lowPair = falls[0] * falls[1];
        double highPair = falls[2] * falls[3];
        Lanes shares = rightward
            ? Vector256.Create(1, falls[0], lowPair, lowPair * falls[2])
            : Vector256.Create(highPair * falls[1], highPair, falls[3], 1);
        Lanes densities = density * shares;
        density *= lowPair * highPair;
        return densities;
    }

    // (eᶻ − 1 − z)/z², the sum of zᵏ/(k + 2)!, to full precision for |z| up to MostFall.
    [MethodImpl(Compilation.Inline)]
    private static Lanes ExpRemainder(Lanes z)
    {
        Lanes z2 = z * z;
        Lanes z4 = z2 * z2;
        Lanes low = Line(z, 2, 6) + z2 * Line(z, 24, 120);
        Lanes middle = Line(z, 720, 5040) + z2 * Line(z, 40_320, 362_880);
        Lanes high = Line(z, 3_628_800, 39_916_800) + z2 * Line(z, 479_001_600, 6_227_020_800);
        return low + z4 * (middle + z4 * high);
    }

    // 1/a + z/b.
    [MethodImpl(Compilation.Inline)]
    private static Lanes Line(Lanes z, double a, double b) => Vector256.Create(1 / a) + z * Vector256.Create(1 / b);

    /// <summary><see cref="Moments"/>, lane by lane.</summary>
    private struct LaneMoments
    {
        public Lanes Mass;
        public Lanes Served;
        public Lanes NewAbandon;
        public Lanes ServedTime;
        public Lanes NewAbandonTime;
        public Lanes AbandonOfferedTime;

        [MethodImpl(Compilation.Inline)]
        public readonly void AddTo(ref Moments moments)
        {
            moments.Mass += Total(Mass);
            moments.Served += Total(Served);
            moments.NewAbandon += Total(NewAbandon);
            moments.ServedTime += Total(ServedTime);
            moments.NewAbandonTime += Total(NewAbandonTime);
            moments.AbandonOfferedTime += Total(AbandonOfferedTime);
        }

        [MethodImpl(Compilation.Inline)]
        private static double Total(Lanes lanes)
        {
            Vector128<double> halves = lanes.GetLower() + lanes.GetUpper();
            return halves[0] + halves[1];
        }
    }
}
#endif
