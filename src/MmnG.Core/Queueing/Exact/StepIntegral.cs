namespace MmnG;

/// <summary>The moments where Ḡ is constant: there f is linear, and each step has a closed form.</summary>
internal sealed class StepIntegral(PatienceLaw law, double arrivalRate, double serviceRate)
{
    private const int StepsBetweenChecks = 8;

    /// <summary>
    /// Adds the steps between two times of the curve, in either direction. False once the rest is negligible.
    /// </summary>
    /// <param name="sum">The running sum, whose density is that at <paramref name="from"/>.</param>
    /// <param name="firstStep">The step in which the range begins.</param>
    /// <param name="from">The denser end.</param>
    /// <param name="to">The other end.</param>
    [MethodImpl(Compilation.Hot)]
    public bool Add(RangeSum sum, int firstStep, double from, double to)
    {
        double[] starts = law.Starts;
        double[] survival = law.StepSurvival;
        double[] cdf = law.StepCdf;
        double[] lowerMean = law.StepLowerMean;
        bool rightward = to > from;
        int step = law.StepAt(from);
        int direction = rightward ? 1 : -1;
        if (!rightward && starts[step] == from)
            step--;

        double firstSurvival = survival[firstStep];
        double firstMean = lowerMean[firstStep];
        double x = from;
        double sign = direction;
#if NET
        var wide = new WideSteps(law, arrivalRate, serviceRate);
        int lastStep = law.StepAt(to);
#endif
        while (x != to)
        {
#if NET
            // Only the first and the last step can be partial.
            bool isAtEdge = x == starts[rightward ? step : step + 1];
            int added = isAtEdge ? wide.Add(sum, firstStep, step, lastStep) : 0;
            if (added > 0)
            {
                step += direction * added;
                x = starts[rightward ? step : step + 1];
                if (sum.RestIsNegligible(sign * (serviceRate - arrivalRate * survival[step - direction]), rightward))
                    return false;
                continue;
            }
#endif
            double density = sum.Density;
            double decay = 0;
            Moments block = default;
            for (int i = 0; i < StepsBetweenChecks && x != to; i++, step += direction)
            {
                double edge = starts[rightward ? step + 1 : step];
                double next = sign * (edge - to) < 0 ? edge : to;
                double staying = survival[step];
                decay = sign * (serviceRate - arrivalRate * staying);
                double mass = Cross(ref density, sign * (next - x), decay, out double edgeMoment);
                double time = x * mass + sign * edgeMoment;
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
        double staying = law.NeverLeave;
        double decay = serviceRate - arrivalRate * staying;
        double mass;
        double edgeMoment;
        if (double.IsPositiveInfinity(to))
        {
            mass = sum.Density / decay;
            edgeMoment = sum.Density / (decay * decay);
        }
        else
        {
            mass = Cross(ref sum.Density, to - from, decay, out edgeMoment);
        }

        double gone = staying > 0 ? law.StepCdf[law.Last] : 1;
        double time = from * mass + edgeMoment;
        sum.Moments.Mass += mass;
        sum.Moments.Served += staying * mass;
        sum.Moments.NewAbandon += newAbandon * mass;
        sum.Moments.ServedTime += staying * time;
        sum.Moments.NewAbandonTime += newAbandonTime * mass;
        sum.Moments.AbandonOfferedTime += gone * time;
    }

    // The mass of a decaying density over a width, and its first moment about the near edge. Moves the density to the
    // far edge.
    [MethodImpl(Compilation.Inline)]
    private static double Cross(ref double density, double width, double decay, out double edgeMoment)
    {
        double z = -decay * width;
        double fall;
        double mean;
        double moment;
        if (z > -0.1)
        {
            // Near z = 0 the closed forms below would cancel.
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
        edgeMoment = scale * width * moment;
        return scale * mean;
    }
}
