using System.Drawing;

namespace MmnG;

/// <summary>The font and the colours of a cell.</summary>
internal sealed record CellStyle(Color Ink, Color? Fill)
{
    public static readonly Color Rule = Color.FromArgb(0xDD, 0xE2, 0xE8);

    private static readonly Color Navy = Color.FromArgb(0x1F, 0x3A, 0x5F);
    private static readonly Color Grey = Color.FromArgb(0x59, 0x63, 0x6E);
    private static readonly Color Mist = Color.FromArgb(0xEE, 0xF1, 0xF5);
    private static readonly Color Sky = Color.FromArgb(0x8F, 0xBC, 0xE6);
    private static readonly Color Red = Color.FromArgb(0x9C, 0x1C, 0x0C);
    private static readonly Color Rose = Color.FromArgb(0xFD, 0xE3, 0xDD);

    public bool IsBold { get; init; }

    public int FontSize { get; init; } = 11;

    public static CellStyle Of(CellLook look) =>
        look.Role switch
        {
            CellRole.Body => new(Color.Black, look.Shade > 0 ? Shade(look.Shade) : null),
            CellRole.Title => new(Navy, null) { IsBold = true, FontSize = 16 },
            CellRole.Caption => new(Grey, null),
            CellRole.Heading => new(Color.White, Navy) { IsBold = true },
            CellRole.Total => new(Color.Black, Mist) { IsBold = true },
            CellRole.Alert => new(Red, Rose),
            _ => throw new InvalidOperationException($"Unknown role of a cell: {look.Role}."),
        };

    private static Color Shade(int step)
    {
        int FromWhite(int full) => byte.MaxValue - (byte.MaxValue - full) * step / CellLook.Shades;
        return Color.FromArgb(FromWhite(Sky.R), FromWhite(Sky.G), FromWhite(Sky.B));
    }
}
