namespace MmnG;

/// <summary>
/// How a series is drawn. The colours are Okabe and Ito's, and each has its own dash, for colour-blind readers and for
/// print.
/// </summary>
internal sealed record Pen(string Colour, double[]? Dashes, string Css)
{
    public static readonly Pen Main = new("#0072B2", null, "solid");
    public static readonly Pen Second = new("#D55E00", [6, 3], "dashed");
    public static readonly Pen Guide = new("#333333", [1.5, 3], "dotted");
}
