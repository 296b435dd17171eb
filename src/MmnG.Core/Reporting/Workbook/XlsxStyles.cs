using static System.Security.SecurityElement;

namespace MmnG;

/// <summary>The fonts, colours and formats of a workbook. Each look has a font, a fill and a format of its own.</summary>
internal sealed class XlsxStyles
{
    // Excel reserves the number formats below this, and the first two fills.
    private const int FirstFormat = 164;
    private const int FirstFill = 2;
    private const string NoFill = "<fill><patternFill patternType='none'/></fill>";
    private const string ReservedFills = NoFill + "<fill><patternFill patternType='gray125'/></fill>";

    private const string Black = "FF000000";
    private const string White = "FFFFFFFF";
    private const string Navy = "FF1F3A5F";
    private const string Grey = "FF59636E";
    private const string Silver = "FFDDE2E8";
    private const string Mist = "FFEEF1F5";
    private const string Red = "FF9C1C0C";
    private const string Rose = "FFFDE3DD";

    private readonly Dictionary<CellLook, int> ids = [];

    /// <summary>From 1, since 0 is the style of the cells that were not written.</summary>
    public string IdOf(CellLook look)
    {
        if (!ids.TryGetValue(look, out int id))
            ids[look] = id = ids.Count + 1;
        return id.ToString(CultureInfo.InvariantCulture);
    }

    public string ToXml()
    {
        CellLook[] looks = [.. ids.OrderBy(entry => entry.Value).Select(entry => entry.Key)];
        Paint[] paints = Array.ConvertAll(looks, PaintOf);
        return $"<styleSheet xmlns='{XlsxFile.Main}'>"
            + $"<numFmts>{string.Concat(looks.Select(Format))}</numFmts>"
            + $"<fonts>{Font(new(Black))}{string.Concat(paints.Select(Font))}</fonts>"
            + $"<fills>{ReservedFills}{string.Concat(paints.Select(Fill))}</fills>"
            + $"<borders><border/><border><bottom style='thin'><color rgb='{Silver}'/></bottom></border></borders>"
            + "<cellStyleXfs><xf numFmtId='0' fontId='0' fillId='0' borderId='0'/></cellStyleXfs>"
            + "<cellXfs><xf numFmtId='0' fontId='0' fillId='0' borderId='0' xfId='0'/>"
            + $"{string.Concat(looks.Select(Style))}</cellXfs></styleSheet>";
    }

    private static Paint PaintOf(CellLook look) =>
        look.Role switch
        {
            CellRole.Body => new(Black, look.Shade > 0 ? Blue(look.Shade) : null),
            CellRole.Title => new(Navy, IsBold: true, FontSize: 16),
            CellRole.Caption => new(Grey),
            CellRole.Heading => new(White, Navy, IsBold: true),
            CellRole.Total => new(Black, Mist, IsBold: true),
            CellRole.Alert => new(Red, Rose),
            _ => throw new InvalidOperationException($"Unknown role of a cell: {look.Role}."),
        };

    private static string Blue(int shade)
    {
        int FromWhite(int full) => byte.MaxValue - (byte.MaxValue - full) * shade / CellLook.Shades;
        return Invariant($"FF{FromWhite(0x8F):X2}{FromWhite(0xBC):X2}{FromWhite(0xE6):X2}");
    }

    private static string Format(CellLook look, int i) =>
        Invariant($"<numFmt numFmtId='{FirstFormat + i}' formatCode='{Escape(look.Format ?? "General")}'/>");

    private static string Font(Paint paint)
    {
        string bold = paint.IsBold ? "<b/>" : "";
        return Invariant(
            $"<font>{bold}<sz val='{paint.FontSize}'/><color rgb='{paint.Ink}'/><name val='Calibri'/></font>"
        );
    }

    private static string Fill(Paint paint) =>
        paint.Fill is { } colour
            ? $"<fill><patternFill patternType='solid'><fgColor rgb='{colour}'/></patternFill></fill>"
            : NoFill;

    private static string Style(CellLook look, int i)
    {
        int inTable = look.IsInTable ? 1 : 0;
        string side = look.IsLeft ? "left" : "right";
        return Invariant(
            $"<xf numFmtId='{FirstFormat + i}' fontId='{i + 1}' fillId='{FirstFill + i}' borderId='{inTable}' "
                + $"xfId='0' applyNumberFormat='1' applyFont='1' applyFill='1' applyBorder='1' applyAlignment='1'>"
                + $"<alignment horizontal='{side}' vertical='center' wrapText='{inTable}'/></xf>"
        );
    }

    private sealed record Paint(string Ink, string? Fill = null, bool IsBold = false, int FontSize = 11);
}
