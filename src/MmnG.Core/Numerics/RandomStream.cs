namespace MmnG;

/// <summary>
/// A SplitMix64 generator. Its whole state is one number, so a simulation can be copied in mid-run and replayed on the
/// same callers, and a seed means the same on every runtime; System.Random and MathNet's generators offer neither.
/// </summary>
internal struct RandomStream
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    private ulong state;

    public RandomStream(long seed, long stream) => state = Mix(Mix((ulong)seed) + Mix(~(ulong)stream));

    /// <summary>Strictly between 0 and 1.</summary>
    [MethodImpl(Compilation.Inline)]
    public double Uniform()
    {
        state += GoldenGamma;
        long top52Bits = (long)(Mix(state) >> 12);
        return (top52Bits + 0.5) * (1.0 / (1L << 52));
    }

    /// <summary>A whole number from 0 up to, but not including, the limit.</summary>
    public int Below(int limit) => (int)(Uniform() * limit);

    /// <summary>A stream of its own, whose use, or lack of use, leaves this one's later numbers as they are.</summary>
    [MethodImpl(Compilation.Inline)]
    public RandomStream Fork()
    {
        state += GoldenGamma;
        return new() { state = Mix(state) };
    }

    [MethodImpl(Compilation.Inline)]
    public double Exponential() => -Math.Log(Uniform());

    /// <summary>By the Box-Muller method.</summary>
    public double Normal()
    {
        double radius = Math.Sqrt(2 * Exponential());
        double angle = 2 * Math.PI * Uniform();
        return radius * Math.Cos(angle);
    }

    /// <summary>Of scale 1, by Marsaglia and Tsang's method.</summary>
    public double Gamma(double shape)
    {
        if (shape < 1)
            return Gamma(shape + 1) * Math.Pow(Uniform(), 1 / shape);

        double centre = shape - 1.0 / 3;
        while (true)
        {
            double z = Normal();
            double root = 1 + z / Math.Sqrt(9 * centre);
            double cube = root * root * root;
            if (root > 0 && -Exponential() < z * z / 2 + centre * (1 - cube + Math.Log(cube)))
                return centre * cube;
        }
    }

    [MethodImpl(Compilation.Inline)]
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
