namespace MmnG;

/// <summary>
/// The 21-point Gauss-Kronrod rule on [0, 1]. MathNet integrates one function at a time, and here many share each node.
/// </summary>
internal static class KronrodRule
{
    public const int Size = 21;

    public static readonly double[] Nodes = new double[Size];
    public static readonly double[] Weights = new double[Size];

    /// <summary>Kronrod minus Gauss: these weights sum a function to the error of the embedded 10-point rule.</summary>
    public static readonly double[] ErrorWeights = new double[Size];

    static KronrodRule()
    {
        // The rule is symmetric, so only its right half on [−1, 1] is listed.
        double[] nodes =
        [
            0,
            0.14887433898163122,
            0.2943928627014602,
            0.4333953941292472,
            0.5627571346686047,
            0.6794095682990244,
            0.7808177265864169,
            0.8650633666889845,
            0.9301574913557082,
            0.9739065285171717,
            0.9956571630258081,
        ];
        double[] kronrod =
        [
            0.1494455540029169,
            0.14773910490133849,
            0.14277593857706009,
            0.13470921731147334,
            0.12349197626206584,
            0.10938715880229764,
            0.0931254545836976,
            0.07503967481091996,
            0.054755896574351995,
            0.032558162307964725,
            0.011694638867371874,
        ];
        double[] gauss =
        [
            0,
            0.29552422471475287,
            0,
            0.26926671930999635,
            0,
            0.21908636251598204,
            0,
            0.1494513491505806,
            0,
            0.06667134430868814,
            0,
        ];

        for (int i = 0; i < Size; i++)
        {
            int offset = i - Size / 2;
            int k = Math.Abs(offset);
            Nodes[i] = (1 + Math.Sign(offset) * nodes[k]) / 2;
            Weights[i] = kronrod[k] / 2;
            ErrorWeights[i] = (kronrod[k] - gauss[k]) / 2;
        }
    }
}
