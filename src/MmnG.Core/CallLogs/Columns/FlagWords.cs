namespace MmnG;

/// <summary>The ways of writing yes and no.</summary>
internal static class FlagWords
{
    public static string[] Set { get; } = "1 1.0 -1 y yes true t x ja j wahr oui vrai si sí verdadero waar".Split(' ');

    public static string[] Clear { get; } = "0 0.0 n no false f nein falsch non faux falso nee onwaar".Split(' ');

    public static bool Has(string value) => Set.Concat(Clear).Contains(value, StringComparer.OrdinalIgnoreCase);
}
