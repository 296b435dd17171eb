using System.Drawing;
using static System.Security.SecurityElement;

namespace MmnG;

/// <summary>The styles of a <see cref="PlainXlsxFile"/>. Each has a font, a fill and a format of its own.</summary>
internal sealed class PlainXlsxStyles
{
    // Excel reserves the number formats below this, and the first two fills.
    private const int FirstFormat = 164;
    private const int FirstFill = 2;
    private const string NoFill = "<fill><patternFill patternType='none'/></fill>";
    private const string ReservedFills = NoFill + "<fill><patternFill patternType='gray125'/></fill>";

    private readonly Dictionary<CellLook, int> indexes = [];

    /// <summary>From 1, since 0 is the style of the cells that were not written.</summary>
    public int IndexOf(CellLook look)
    {
        if (!indexes.ContainsKey(look))
            indexes.Add(look, indexes.Count + 1);
        return indexes[look];
    }

    public string ToXml()
    {
        CellLook[] looks = [.. indexes.OrderBy(entry => entry.Value).Select(entry => entry.Key)];
        CellStyle[] styles = Array.ConvertAll(looks, CellStyle.Of);
        string rule = $"<border><bottom style='thin'><color rgb='{Hex(CellStyle.Rule)}'/></bottom></border>";
        return $"<styleSheet xmlns='{PlainXlsxFile.Main}'>"
            + $"<numFmts>{string.Concat(looks.Select(Format))}</numFmts>"
            + $"<fonts>{Font(new(Color.Black, null))}{string.Concat(styles.Select(Font))}</fonts>"
            + $"<fills>{ReservedFills}{string.Concat(styles.Select(Fill))}</fills>"
            + $"<borders><border/>{rule}</borders>"
            + "<cellStyleXfs><xf numFmtId='0' fontId='0' fillId='0' borderId='0'/></cellStyleXfs>"
            + "<cellXfs><xf numFmtId='0' fontId='0' fillId='0' borderId='0' xfId='0'/>"
            + $"{string.Concat(looks.Select(Style))}</cellXfs></styleSheet>";
    }

    private static string Hex(Color colour) => Invariant($"{colour.ToArgb():X8}");

    private static string Format(CellLook look, int i) =>
        Invariant($"<numFmt numFmtId='{FirstFormat + i}' formatCode='{Escape(look.Format ?? "General")}'/>");

    private static string Font(CellStyle style)
    {
        string bold = style.IsBold ? "<b/>" : "";
        string size = Invariant($"<sz val='{style.FontSize}'/>");
        return $"<font>{bold}{size}<color rgb='{Hex(style.Ink)}'/><name val='Calibri'/></font>";
    }

    private static string Fill(CellStyle style) =>
        style.Fill is { } colour
            ? $"<fill><patternFill patternType='solid'><fgColor rgb='{Hex(colour)}'/></patternFill></fill>"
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
}
