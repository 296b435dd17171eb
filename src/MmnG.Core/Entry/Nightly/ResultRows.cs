using System.Reflection;

namespace MmnG;

/// <summary>Makes rows of results as the pipeline would, so that the job can use the cmdlets' binders.</summary>
internal sealed class ResultRows(Action<RunWarning> warn)
{
    private readonly RowShapes shapes = new();
    private readonly Dictionary<Type, PropertyInfo[]> properties = [];
    private long number;

    public List<PipedRow> OfAll(IEnumerable<object> results) => [.. results.Select(result => Of(result, []))];

    /// <summary>The result with the columns that it carries on from the row that it answers.</summary>
    public PipedRow Beside(PipedRow row, object result) => Of(result, [.. CarriedColumns.Beside(row, result)]);

    private PipedRow Of(object result, List<KeyValuePair<string, object?>> cells)
    {
        Type type = result.GetType();
        if (!properties.TryGetValue(type, out PropertyInfo[]? declared))
            properties[type] = declared = type.GetProperties(BindingFlags.Public | BindingFlags.Instance);
        foreach (PropertyInfo property in declared)
            cells.Add(new(property.Name, property.GetValue(result)));
        return new(result, cells, ++number, shapes, warn) { Source = result, GivenCells = cells };
    }
}
