namespace MmnG;

/// <summary>
/// The means of several functions of one gamma-distributed variable y of scale 1, by adaptive Gauss-Kronrod panels.
/// The integral runs over ln y, where the weights are smooth for any shape.
/// </summary>
internal sealed class GammaQuadrature(double shape, Func<double, double[]> valuesAt)
{
    private const double Tolerance = 1e-6;
    private const double LeftOut = 1e-13;
    private const int MostDepth = 14;

    private readonly IncompleteGamma gamma = new(shape);

    /// <param name="logBends">The values of ln y at which the functions turn sharply.</param>
    public double[] Means(params double[] logBends)
    {
        double[] cuts = Cuts(logBends);
        var panels = new Stack<Panel>();
        for (int i = 1; i < cuts.Length; i++)
            panels.Push(Integrate(cuts[i - 1], cuts[i], depth: 0));

        double[] roughMeans = Total(panels);
        var settled = new List<Panel>();
        while (panels.Count > 0)
        {
            Panel panel = panels.Pop();
            if (panel.Depth >= MostDepth || IsAccurate(panel, roughMeans))
            {
                settled.Add(panel);
                continue;
            }
            double middle = (panel.From + panel.To) / 2;
            panels.Push(Integrate(panel.From, middle, panel.Depth + 1));
            panels.Push(Integrate(middle, panel.To, panel.Depth + 1));
        }
        return Total(settled);
    }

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

    private Panel Integrate(double from, double to, int depth)
    {
        double width = to - from;
        Panel? panel = null;
        for (int i = 0; i < KronrodRule.Size; i++)
        {
            double y = Math.Exp(from + width * KronrodRule.Nodes[i]);
            double weight = width * Math.Exp(gamma.LogKernel(y));
            double[] values = valuesAt(y);
            panel ??= new(from, to, depth, new double[values.Length], new double[values.Length]);
            for (int k = 0; k < values.Length; k++)
            {
                panel.Values[k] += weight * KronrodRule.Weights[i] * values[k];
                panel.Errors[k] += weight * KronrodRule.ErrorWeights[i] * values[k];
            }
        }
        return panel!;
    }

    // An undefined function has an error of NaN, which asks for no finer panels.
    private static bool IsAccurate(Panel panel, double[] means)
    {
        for (int k = 0; k < means.Length; k++)
        {
            if (Math.Abs(panel.Errors[k]) > Tolerance * means[k] + LeftOut)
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

    private sealed record Panel(double From, double To, int Depth, double[] Values, double[] Errors);
}
