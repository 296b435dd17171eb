using System.Reflection;

namespace MmnG.Commands;

/// <summary>Sets a cmdlet's parameters from a table, with the cmdlet's own aliases, conversions and checks.</summary>
internal static class SettingsTable
{
    // Released settings were splatted, so they may hold these. They change no result.
    private static readonly HashSet<string> Common = new(
        ["Verbose", "Debug", "ErrorAction", "WarningAction", "InformationAction", "ProgressAction"],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Binds the named setting, which may not hold the parameters that the job sets itself.</summary>
    public static T Bind<T>(string setting, object? given, params string[] reserved)
        where T : MmnGCommand, new()
    {
        var command = new T();
        PropertyInfo[] parameters = Array.FindAll(typeof(T).GetProperties(), property =>
            property.IsDefined(typeof(ParameterAttribute)) && property.Name != "InputObject"
        );
        foreach (DictionaryEntry entry in Of(setting, given))
        {
            string name = $"{entry.Key}";
            if (Common.Contains(name))
                continue;
            PropertyInfo parameter = Find(parameters, name)
                ?? throw Unknown(setting, name, parameters.Select(known => known.Name).Except(reserved));
            if (reserved.Contains(parameter.Name))
            {
                throw Problem.ConflictingValues.Error(
                    $"The job sets {parameter.Name} itself. Remove it from {setting}."
                );
            }
            Set(command, parameter, entry.Value, $"{parameter.Name} of {setting}");
        }

        return command;
    }

    public static IDictionary Of(string setting, object? given) =>
        PlainValues.Unwrap(given) switch
        {
            null => new Hashtable(),
            IDictionary table => table,
            _ => throw Problem.InvalidValue.Error($"Write {setting} as a table, such as @{{ Name = 'value' }}."),
        };

    public static MmnGException Unknown(string place, string name, IEnumerable<string> known)
    {
        string nearest = known.OrderBy(other => Distance(name.ToUpperInvariant(), other.ToUpperInvariant())).First();
        return Problem.InvalidValue.Error(
            $"{place} has {Wording.Quote(name)}, which is no setting. The nearest one is {nearest}."
        );
    }

    // As in PowerShell, the start of a name is enough if it fits only one parameter.
    private static PropertyInfo? Find(PropertyInfo[] parameters, string name)
    {
        bool IsStartOf(string full) => full.StartsWith(name, StringComparison.OrdinalIgnoreCase);
        return Array.Find(parameters, parameter => NamesOf(parameter).Contains(name, StringComparer.OrdinalIgnoreCase))
            ?? (Array.FindAll(parameters, parameter => NamesOf(parameter).Any(IsStartOf)) is [var only] ? only : null);
    }

    private static string[] NamesOf(PropertyInfo parameter) =>
        [parameter.Name, .. parameter.GetCustomAttribute<AliasAttribute>()?.AliasNames ?? []];

    private static void Set(MmnGCommand command, PropertyInfo parameter, object? value, string place)
    {
        try
        {
            foreach (var conversion in parameter.GetCustomAttributes<ArgumentTransformationAttribute>())
                value = conversion.Transform(null, value);
            value = LanguagePrimitives.ConvertTo(value, parameter.PropertyType, CultureInfo.InvariantCulture);
        }
        catch (Exception error) when (error is ArgumentTransformationMetadataException or PSInvalidCastException)
        {
            throw Problem.InvalidValue.Error($"{place}: {error.Message}", error);
        }

        Validate(parameter, [.. PlainValues.Items(value).Select(item => $"{item}")], place);
        parameter.SetValue(command, value);
    }

    private static void Validate(PropertyInfo parameter, string[] items, string place)
    {
        if (parameter.IsDefined(typeof(ValidateNotNullOrEmptyAttribute)) && (items.Length == 0 || items.Contains("")))
            throw Problem.InvalidValue.Error($"{place} is empty. Give it a value, or leave it out.");
        if (parameter.GetCustomAttribute<ValidateSetAttribute>()?.ValidValues is not { } valid)
            return;
        if (items.Except(valid, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } wrong)
        {
            throw Problem.InvalidValue.Error(
                $"{place} is {Wording.Quote(wrong)}. Give one of {string.Join(", ", valid)}."
            );
        }
    }

    // The fewest letters to add, drop or change.
    private static int Distance(string typed, string known)
    {
        int[] above = [.. Enumerable.Range(0, known.Length + 1)];
        foreach (char letter in typed)
        {
            int[] line = new int[above.Length];
            line[0] = above[0] + 1;
            for (int i = 1; i < line.Length; i++)
            {
                int byChange = above[i - 1] + (letter == known[i - 1] ? 0 : 1);
                line[i] = Math.Min(byChange, Math.Min(above[i], line[i - 1]) + 1);
            }

            above = line;
        }

        return above[known.Length];
    }
}
