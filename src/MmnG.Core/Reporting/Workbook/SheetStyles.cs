using System.Drawing;
using SpreadCheetah.Styling;

namespace MmnG;

/// <summary>The fonts, colours and lines of the workbook.</summary>
internal static class SheetStyles
{
    private static readonly Color Navy = Color.FromArgb(0x1F, 0x3A, 0x5F);
    private static readonly Color Grey = Color.FromArgb(0x59, 0x63, 0x6E);
    private static readonly Color Rule = Color.FromArgb(0xDD, 0xE2, 0xE8);
    private static readonly Color Mist = Color.FromArgb(0xEE, 0xF1, 0xF5);
    private static readonly Color Sky = Color.FromArgb(0x8F, 0xBC, 0xE6);
    private static readonly Color Red = Color.FromArgb(0x9C, 0x1C, 0x0C);
    private static readonly Color Rose = Color.FromArgb(0xFD, 0xE3, 0xDD);

    public static Style Of(CellLook look)
    {
        var style = new Style();
        if (look.Format is not null)
            style.Format = NumberFormat.Custom(look.Format);
        style.Alignment.Horizontal = look.IsLeft ? HorizontalAlignment.Left : HorizontalAlignment.Right;
        style.Alignment.Vertical = VerticalAlignment.Center;

        // A title or a caption runs on over the empty cells beside it.
        if (look.Role is not (CellRole.Title or CellRole.Caption))
        {
            style.Alignment.WrapText = true;
            style.Border.Bottom.BorderStyle = BorderStyle.Thin;
            style.Border.Bottom.Color = Rule;
        }
        Colour(style, look);
        return style;
    }

    private static void Colour(Style style, CellLook look)
    {
        style.Font.Bold = look.Role is CellRole.Title or CellRole.Heading or CellRole.Total;
        switch (look.Role)
        {
            case CellRole.Body:
                style.Fill.Color = look.Shade > 0 ? Shade(look.Shade) : null;
                break;
            case CellRole.Title:
                style.Font.Size = 16;
                style.Font.Color = Navy;
                break;
            case CellRole.Caption:
                style.Font.Color = Grey;
                break;
            case CellRole.Heading:
                style.Font.Color = Color.White;
                style.Fill.Color = Navy;
                break;
            case CellRole.Total:
                style.Fill.Color = Mist;
                break;
            case CellRole.Alert:
                style.Font.Color = Red;
                style.Fill.Color = Rose;
                break;
            default:
                throw new InvalidOperationException($"Unknown role of a cell: {look.Role}.");
        }
    }

    private static Color Shade(int step)
    {
        int FromWhite(int full) => byte.MaxValue - (byte.MaxValue - full) * step / CellLook.Shades;
        return Color.FromArgb(FromWhite(Sky.R), FromWhite(Sky.G), FromWhite(Sky.B));
    }
}
