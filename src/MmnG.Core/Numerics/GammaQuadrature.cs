namespace MmnG;

/// <summary>
/// The means of several functions of one gamma-distributed variable y of scale 1, by adaptive Gauss-Kronrod panels.
/// The integral runs over ln y, where the weights are smooth for any shape.
/// </summary>
internal sealed class GammaQuadrature(double shape, ValuesAt valuesAt)
{
    /// <summary>The weight, relative to the greatest, below which a value of y is left out.</summary>
    public const double LeftOut = 1e-13;

    private const double Tolerance = 1e-6;
    private const double LeastShare = 1.0 / 16_384;
    private const double ShareAtBend = 1.0 / 8;

    private readonly IncompleteGamma gamma = new(shape);

    /// <summary>Judges the error of the coarser of two rules. NaN, an undefined function's, is never too large.</summary>
    public static bool IsTooLarge(double error, double mean) => Math.Abs(error) > Tolerance * mean + LeftOut;

    /// <param name="logBends">The values of ln y at which the functions turn sharply.</param>
    public double[] Means(params double[] logBends)
    {
        double[] cuts = Cuts(logBends);
        var panels = new Stack<Panel>();
        for (int i = 1; i < cuts.Length; i++)
            panels.Push(Integrate(cuts[i - 1], cuts[i], share: 1));

        double[] roughMeans = Total(panels);
        var settled = new List<Panel>();
        while (panels.Count > 0)
        {
            Panel panel = panels.Pop();
            if (panel.Share <= LeastShare || IsAccurate(panel, roughMeans))
            {
                settled.Add(panel);
                continue;
            }
            double cut = SplitPoint(panel, logBends);
            panels.Push(Part(panel, panel.From, cut));
            panels.Push(Part(panel, cut, panel.To));
        }
        return Total(settled);
    }

    // The trouble in a panel that ends at a bend lies at that end, and uneven parts close in on it sooner.
    private static double SplitPoint(Panel panel, double[] logBends)
    {
        double width = panel.To - panel.From;
        bool startsAtBend = logBends.Contains(panel.From);
        if (startsAtBend == logBends.Contains(panel.To))
            return panel.From + width / 2;
        return startsAtBend ? panel.From + ShareAtBend * width : panel.To - ShareAtBend * width;
    }

    private Panel Part(Panel whole, double from, double to) =>
        Integrate(from, to, whole.Share * (to - from) / (whole.To - whole.From));

    // The first panels part the bulk of the law from its tails, and have no bend inside them.
    private double[] Cuts(double[] logBends)
    {
        double low = Edge(direction: -1);
        double high = Edge(direction: 1);
        double centre = Math.Log(shape);
        double reach = 2.5 / Math.Sqrt(shape);
        double[] cuts = [low, centre - reach, centre + reach, .. logBends, high];
        return [.. cuts.Where(cut => cut >= low && cut <= high).Distinct().OrderBy(cut => cut)];
    }

    // The ln y beyond which the weights are left out.
    private double Edge(double direction)
    {
        double cutoff = gamma.LogKernel(shape) + Math.Log(LeftOut);
        double log = Math.Log(shape);
        while (gamma.LogKernel(Math.Exp(log)) > cutoff)
            log += direction * 0.5 / Math.Sqrt(shape);
        return log;
    }

    private Panel Integrate(double from, double to, double share)
    {
        double width = to - from;
        double greatestKernel = Math.Exp(gamma.LogKernel(shape));
        Panel? panel = null;
        for (int i = 0; i < KronrodRule.Size; i++)
        {
            double y = Math.Exp(from + width * KronrodRule.Nodes[i]);
            double kernel = Math.Exp(gamma.LogKernel(y));
            double weight = width * kernel;
            double[] values = valuesAt(y, kernel / greatestKernel);
            panel ??= new(from, to, share, new double[values.Length], new double[values.Length]);
            for (int k = 0; k < values.Length; k++)
            {
                panel.Values[k] += weight * KronrodRule.Weights[i] * values[k];
                panel.Errors[k] += weight * KronrodRule.ErrorWeights[i] * values[k];
            }
        }
        return panel!;
    }

    private static bool IsAccurate(Panel panel, double[] means)
    {
        for (int k = 0; k < means.Length; k++)
        {
            if (IsTooLarge(panel.Errors[k], means[k]))
                return false;
        }
        return true;
    }

    private static double[] Total(IReadOnlyCollection<Panel> panels)
    {
        double[] total = new double[panels.First().Values.Length];
        foreach (Panel panel in panels)
        {
            for (int k = 0; k < total.Length; k++)
                total[k] += panel.Values[k];
        }
        return total;
    }

    // Its share is that of the first panel from which it was split.
    private sealed record Panel(double From, double To, double Share, double[] Values, double[] Errors);
}
