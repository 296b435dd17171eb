namespace MmnG;

/// <summary>Reads one of an enumeration's names.</summary>
internal static class Choice
{
    public static T Named<T>(string name)
        where T : struct, Enum
    {
        // Enum.TryParse would also take a number, or several names with commas between them.
        bool isOneWord = name.Length > 0 && char.IsLetter(name[0]) && !name.Contains(',');
        if (isOneWord && Enum.TryParse(name, ignoreCase: true, out T value))
            return value;

        string choices = string.Join(", ", typeof(T).GetEnumNames());
        throw Problem.InvalidValue.Error($"{Wording.Quote(name)} is not a {typeof(T).Name}. Use one of {choices}.");
    }

    public static T? NamedOrNull<T>(string? name)
        where T : struct, Enum => name is null ? null : Named<T>(name);

    public static T[]? AllNamed<T>(string[]? names)
        where T : struct, Enum => names is null ? null : Array.ConvertAll(names, Named<T>);
}
