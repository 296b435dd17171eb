using System.Reflection;

namespace MmnG.Commands;

/// <summary>
/// Lists the cells of piped rows. Asking PowerShell costs more than staffing a row, so it is asked once for each run of
/// like rows, and the others are read directly.
/// </summary>
internal sealed class RowCells
{
    private readonly RowShapes shapes = new();
    private Type? type;
    private string[] addedNames = [];

    // Null where the last row had properties that only PowerShell can find.
    private PropertyInfo[]? declared;

    public PipedRow Row(PSObject input, long number, Action<RunWarning> warn)
    {
        List<KeyValuePair<string, object?>> given = Of(input);
        List<KeyValuePair<string, object?>> plain = given.Exists(static cell => cell.Value is PSObject or IList)
            ? given.ConvertAll(static cell => new KeyValuePair<string, object?>(cell.Key, PlainValues.Of(cell.Value)))
            : given;
        return new(input, plain, number, shapes, warn)
        {
            Source = input.BaseObject is PSCustomObject ? null : input.BaseObject,
            GivenCells = given,
        };
    }

    private List<KeyValuePair<string, object?>> Of(PSObject input)
    {
        bool isKnownKind =
            input.BaseObject is PSCustomObject || input.BaseObject.GetType().Assembly == typeof(Patience).Assembly;
        if (!isKnownKind || InstanceMembers.Of is null)
            return new PipedRecord(input).Cells();

        List<KeyValuePair<string, object?>> added = AddedTo(input);
        if (input.BaseObject.GetType() != type || !RowShapes.Fits(addedNames, added))
            return Learn(input, added);
        if (declared is null)
            return new PipedRecord(input).Cells();

        foreach (PropertyInfo property in declared)
            added.Add(new(property.Name, property.GetValue(input.BaseObject)));
        return added;
    }

    private List<KeyValuePair<string, object?>> AddedTo(PSObject input)
    {
        List<KeyValuePair<string, object?>> cells = new(addedNames.Length + (declared?.Length ?? 0));
        foreach (PSMemberInfo member in InstanceMembers.Of!(input))
        {
            if (member is PSPropertyInfo { IsGettable: true } property)
                cells.Add(new(property.Name, property.Value));
        }
        return cells;
    }

    private List<KeyValuePair<string, object?>> Learn(PSObject input, List<KeyValuePair<string, object?>> added)
    {
        List<KeyValuePair<string, object?>> cells = new PipedRecord(input).Cells();
        type = input.BaseObject.GetType();
        addedNames = [.. added.Select(cell => cell.Key)];

        ILookup<string, PropertyInfo> byName = type.GetProperties().ToLookup(property => property.Name);
        PropertyInfo[] rest = [.. cells.Skip(added.Count).SelectMany(cell => byName[cell.Key])];
        string[] expected = [.. addedNames, .. rest.Select(property => property.Name)];
        declared = RowShapes.Fits(expected, cells) ? rest : null;
        return cells;
    }
}
