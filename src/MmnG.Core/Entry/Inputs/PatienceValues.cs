namespace MmnG;

/// <summary>Reads a patience from an object, its copy out of a job or a file, a mean, or the word Infinite.</summary>
internal static class PatienceValues
{
    public static Patience[] Many(object? value, PipedRow? row = null)
    {
        List<Patience> members = [];
        foreach (object? item in Values.Items(value))
            members.Add(One(item, row));
        return [.. members];
    }

    public static Patience OfDefinition(string? definition) =>
        PatienceJson.Read(definition ?? "", "The Definition of this patience")[0];

    private static Patience One(object? value, PipedRow? row)
    {
        object? bare = Values.Unwrap(value);
        if (bare is Patience patience)
            return patience;
        if (bare is string word && CellText.Is(word.Trim(), "Infinite"))
            return ParametricPatience.Infinite();
        if (value is IRecord copy && copy.TryGet(nameof(Patience.Definition), out object? text) && text is not null)
            return OfDefinition(text.ToString());

        double mean;
        try
        {
            mean = Values.Duration(value, row);
        }
        catch (MmnGException error)
        {
            throw Problem.InvalidPatience.Error(
                $"{Values.Show(value)} is not a patience. "
                    + $"Give -Patience an estimate, the result of New-MmnGPatience or Import-MmnGPatience, "
                    + $"a mean such as 4m, or Infinite.",
                error
            );
        }
        return ParametricPatience.Exponential(mean);
    }
}
