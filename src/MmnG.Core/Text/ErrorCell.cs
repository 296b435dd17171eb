namespace MmnG;

/// <summary>The text that stands for a workbook's error, such as #N/A, among the cells of a row.</summary>
internal static class ErrorCell
{
    private const string Prefix = "error ";

    public static string TextOf(string error) => Prefix + error;

    public static bool Is(string text) => text.StartsWith(Prefix + "#", StringComparison.Ordinal);
}
