using static MmnG.SheetCell;

namespace MmnG;

/// <summary>Why each past day differed from its plan, with the latest day first.</summary>
internal static class ReviewSheet
{
    private const int HeadingRow = 4;
    private const double DayWidth = 18;
    private const double FigureWidth = 11;
    private const string Change = "+0.0%;-0.0%;0.0%";
    private const string Caption =
        "The last four columns add up to the observed service level less the planned one. An empty cell is not known.";

    private static readonly string[] Figures =
    [
        "Planned calls",
        "Calls",
        "Planned service level",
        "Observed service level",
        "Due to volume",
        "Due to handle time",
        "Due to agents",
        "The rest",
    ];

    public static XlsxSheet? Draw(IReadOnlyList<Review> reviews)
    {
        if (reviews.Count == 0)
            return null;
        SheetCell[][] rows =
        [
            [Words("How the days went against the plan", CellRole.Title)],
            [Words(Caption, CellRole.Caption)],
            [],
            [Heading("Queue").AtLeft(), Heading("Day").AtLeft(), .. Figures.Select(Heading)],
            .. reviews.OrderByDescending(review => review.Date).Select(Cells),
        ];
        double[] widths = [XlsxSheet.WidthOf(reviews.Select(NameOf)), DayWidth, .. Figures.Select(_ => FigureWidth)];
        return new("Review", widths, rows) { FrozenRows = HeadingRow };
    }

    // The whole centre's row counts these calls too, so nobody should add them to it.
    private static string NameOf(Review review) =>
        review.IsPartOfCentre ? $"of which {review.Queue}" : Figure.NameOf(review.Queue);

    private static SheetCell[] Cells(Review review) =>
        [
            Name(NameOf(review)),
            Day(new(review.Date.Ticks, Stamp.NoOffset, TimeKind.Dated)).AtLeft(),
            Of(review.PlannedCalls, Whole),
            Of(review.Calls, Whole),
            Share(review.PlannedServiceLevel),
            Share(review.ObservedServiceLevel),
            Of(review.VolumeEffect, Change),
            Of(review.HandleTimeEffect, Change),
            Of(review.AgentsEffect, Change),
            Of(review.Unexplained, Change),
        ];
}
