namespace MmnG;

/// <summary>
/// The coefficients of the uniform expansion of the incomplete gamma functions, from N. M. Temme, "The asymptotic
/// expansion of the incomplete gamma functions", SIAM J. Math. Anal. 10 (1979). The notation is that of the NIST
/// Digital Library of Mathematical Functions (DLMF), https://dlmf.nist.gov/8.12.
/// </summary>
internal static class TemmeCoefficients
{
    /// <summary>Row k holds d(k, 0), d(k, 1), …: the power series in η of cₖ(η), DLMF 8.12.11 and 8.12.12.</summary>
    public static readonly double[][] Series =
    [
        [
            -0.3333333333333333,
            0.08333333333333333,
            -0.014814814814814815,
            0.0011574074074074073,
            0.0003527336860670194,
            -0.0001787551440329218,
            3.919263178522438e-05,
            -2.185448510679992e-06,
            -1.85406221071516e-06,
            8.296711340953087e-07,
            -1.7665952736826078e-07,
        ],
        [
            -0.001851851851851852,
            -0.003472222222222222,
            0.0026455026455026454,
            -0.0009902263374485596,
            0.00020576131687242798,
            -4.018775720164609e-07,
            -1.8098550334489977e-05,
            7.64916091608111e-06,
            -1.6120900894563446e-06,
        ],
        [
            0.004133597883597883,
            -0.0026813271604938273,
            0.0007716049382716049,
            2.0093878600823047e-06,
            -0.0001073665322636516,
            5.2923448829120125e-05,
        ],
        [0.0006494341563786008, 0.00022947209362139917, -0.0004691894943952557, 0.00026772063206283885],
    ];
}
