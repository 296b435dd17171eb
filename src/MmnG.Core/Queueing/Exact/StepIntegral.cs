using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>The moments where Ḡ is constant: there f is linear, and each step has a closed form.</summary>
internal sealed class StepIntegral(PatienceLaw law, double arrivalRate, double serviceRate)
{
    private const int StepsBetweenChecks = 8;

    /// <summary>Adds the steps between two times of the curve, in either direction. False once the rest is negligible.</summary>
    /// <param name="sum">The running sum, whose density is that at <paramref name="from"/>.</param>
    /// <param name="anchor">The step in which the range begins.</param>
    /// <param name="from">The denser end.</param>
    /// <param name="to">The other end.</param>
    [MethodImpl(Compilation.Hot)]
    public bool Add(RangeSum sum, int anchor, double from, double to)
    {
        double[] starts = law.Starts,
            survival = law.StepSurvival,
            cdf = law.StepCdf,
            lowerMean = law.StepLowerMean;
        bool rightward = to > from;
        int step = law.StepAt(from),
            direction = rightward ? 1 : -1;
        if (!rightward && starts[step] == from)
            step--;

        double firstSurvival = survival[anchor],
            firstMean = lowerMean[anchor],
            x = from,
            sign = direction;
        while (x != to)
        {
            double density = sum.Density,
                decay = 0;
            Moments block = default;
            for (int i = 0; i < StepsBetweenChecks && x != to; i++, step += direction)
            {
                double edge = starts[rightward ? step + 1 : step],
                    next = sign * (edge - to) < 0 ? edge : to,
                    staying = survival[step];
                decay = sign * (serviceRate - arrivalRate * staying);
                double mass = Span(ref density, sign * (next - x), decay, out double reach),
                    time = x * mass + sign * reach;
                block.Mass += mass;
                block.Served += staying * mass;
                block.NewAbandon += (firstSurvival - staying) * mass;
                block.ServedTime += staying * time;
                block.NewAbandonTime += (lowerMean[step] - firstMean) * mass;
                block.AbandonOfferedTime += cdf[step] * time;
                x = next;
            }
            sum.Density = density;
            sum.Moments.Add(block, 1);
            if (sum.RestIsNegligible(decay, rightward))
                return false;
        }
        return true;
    }

    /// <summary>Adds the last stretch, past the end of the law, which may be endless.</summary>
    public void AddFinal(RangeSum sum, double from, double to, double newAbandon, double newAbandonTime)
    {
        double staying = law.NeverLeave,
            decay = serviceRate - arrivalRate * staying,
            mass,
            reach;
        if (double.IsPositiveInfinity(to))
            (mass, reach) = (sum.Density / decay, sum.Density / (decay * decay));
        else
            mass = Span(ref sum.Density, to - from, decay, out reach);

        double time = from * mass + reach;
        sum.Moments.Mass += mass;
        sum.Moments.Served += staying * mass;
        sum.Moments.NewAbandon += newAbandon * mass;
        sum.Moments.ServedTime += staying * time;
        sum.Moments.NewAbandonTime += newAbandonTime * mass;
        sum.Moments.AbandonOfferedTime += (staying > 0 ? law.StepCdf[law.Last] : 1) * time;
    }

    // The mass of a decaying density over a width, and its first moment about the near edge. Moves the density to the far edge.
    [MethodImpl(Compilation.Inline)]
    private static double Span(ref double density, double width, double decay, out double reach)
    {
        double z = -decay * width,
            fall,
            mean,
            moment;
        if (z > -0.1)
        {
            double remainder = Numeric.ExpRemainder(z);
            mean = 1 + z * remainder;
            fall = 1 + z * mean;
            moment = mean - remainder;
        }
        else
        {
            double inverse = 1 / z;
            fall = Math.Exp(z);
            mean = (fall - 1) * inverse;
            moment = (fall - mean) * inverse;
        }
        double scale = density * width;
        density *= fall;
        reach = scale * width * moment;
        return scale * mean;
    }
}
