namespace MmnG;

/// <summary>An estimate of g₀, the density of patience at the origin, with its confidence limits.</summary>
internal readonly record struct OriginDensity(double Value, double Lower, double Upper)
{
    public static OriginDensity Estimate(KaplanMeier curve, EstimateOptions options) =>
        options.G0Method switch
        {
            G0Method.Window => ByWindow(curve, options),
            G0Method.Ratio => ByRatio(curve, options.Confidence),
            _ => throw new ArgumentOutOfRangeException(nameof(options), options.G0Method, "Unknown G0 method."),
        };

    // The limits are those of the survival through the window of callers who did not balk.
    private static OriginDensity ByWindow(KaplanMeier curve, EstimateOptions options)
    {
        double atStart = curve.Survival(0);
        if (atStart == 0)
            return new(0, 0, 0);

        double atEnd = curve.Survival(options.Window);
        double scale = atStart / options.Window;
        var band = WindowBand(curve, options, atEnd / atStart);
        return new((atStart - atEnd) / options.Window, scale * (1 - band.Upper), scale * (1 - band.Lower));
    }

    private static (double Lower, double Upper) WindowBand(KaplanMeier curve, EstimateOptions options, double through)
    {
        // Greenwood's variance says nothing when all callers stay or all go; the exact binomial limit does.
        long atRisk = Math.Max(1, curve.RiskSet(options.Window).AtRisk);
        double allAlike = Math.Pow((1 - options.Confidence) / 2, 1.0 / atRisk);
        if (through == 1)
            return (allAlike, 1);
        if (through == 0)
            return (0, 1 - allAlike);

        double logVariance = curve.Greenwood(options.Window) - curve.Greenwood(0);
        return KaplanMeier.Band(through, logVariance, options.Confidence);
    }

    // The limits are the exact ones of a Poisson count.
    private static OriginDensity ByRatio(KaplanMeier curve, double confidence)
    {
        double count = curve.TimedHangUps;
        double scale = curve.TotalWait > 0 ? curve.Survival(0) / curve.TotalWait : 0;
        double risk = (1 - confidence) / 2;
        double lower = count > 0 ? new GammaLaw(count, count).TimeOfSurvival(1 - risk) : 0;
        double upper = new GammaLaw(count + 1, count + 1).TimeOfSurvival(risk);
        return new(scale * count, scale * lower, scale * upper);
    }
}
