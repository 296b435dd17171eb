using System.Data;
using System.Reflection;

namespace MmnG.Commands;

/// <summary>An object, hashtable or DataRow from the pipeline, as values by name.</summary>
internal sealed class PipedRecord(PSObject input) : IRecord
{
    private PSMemberInfoCollection<PSPropertyInfo>? properties;

    public IEnumerable<string> Names =>
        input.BaseObject switch
        {
            IDictionary table => table.Keys.Cast<object>().Select(key => key.ToString() ?? ""),
            DataRow row => row.Table.Columns.Cast<DataColumn>().Select(column => column.ColumnName),
            _ => input.Properties.Where(property => property.IsGettable).Select(property => property.Name),
        };

    public bool HasShape(string[] names)
    {
        if (InstanceMembers.Of is null || input.BaseObject is not PSCustomObject)
            return Names.SequenceEqual(names);

        int count = 0;
        foreach (PSMemberInfo member in InstanceMembers.Of(input))
        {
            if (count == names.Length || member.Name != names[count])
                return false;
            count++;
        }
        return count == names.Length;
    }

    public List<KeyValuePair<string, object?>> Cells()
    {
        List<KeyValuePair<string, object?>> cells = new(16);
        if (input.BaseObject is IDictionary table)
        {
            foreach (DictionaryEntry entry in table)
                cells.Add(new(entry.Key.ToString() ?? "", entry.Value));
        }
        else if (input.BaseObject is DataRow row)
        {
            foreach (DataColumn column in row.Table.Columns)
                cells.Add(new(column.ColumnName, row.IsNull(column) ? null : row[column]));
        }
        else
        {
            foreach (PSPropertyInfo property in input.Properties)
            {
                if (property.IsGettable)
                    cells.Add(new(property.Name, property.Value));
            }
        }
        return cells;
    }

    /// <summary>A dotted name that is no column reaches into a nested object.</summary>
    public bool TryGet(string name, out object? value)
    {
        if (TryGetOwn(name, out value))
        {
            value = PlainValues.Unwrap(value);
            return true;
        }
        int dot = name.IndexOf('.');
        if (dot <= 0 || !TryGetOwn(name[..dot], out object? inner) || inner is null)
            return false;
        var nested = new PipedRecord(PSObject.AsPSObject(inner));
        return nested.TryGet(name[(dot + 1)..], out value);
    }

    public override string ToString() => input.ToString();

    private bool TryGetOwn(string name, out object? value)
    {
        if (input.BaseObject is IDictionary table)
        {
            value = table[name];
            return value is not null || table.Contains(name);
        }
        properties ??= input.Properties;
        PSPropertyInfo? property = name.Length == 0 ? null : properties[name];
        value = property?.Value;
        return property is not null;
    }
}

/// <summary>
/// The members that were added to one object. PSObject.Properties builds a new collection whenever it is listed, and
/// PowerShell keeps the ready one internal.
/// </summary>
internal static class InstanceMembers
{
    /// <summary>Null if a version of PowerShell lacks it. The slow way is then taken.</summary>
    public static readonly Func<PSObject, IEnumerable<PSMemberInfo>>? Of = Find();

    private static Func<PSObject, IEnumerable<PSMemberInfo>>? Find()
    {
        const BindingFlags Internal = BindingFlags.Instance | BindingFlags.NonPublic;
        if (typeof(PSObject).GetProperty("InstanceMembers", Internal)?.GetMethod is not { } getter)
            return null;
        Type wanted = typeof(Func<PSObject, IEnumerable<PSMemberInfo>>);
        Delegate? found = Delegate.CreateDelegate(wanted, getter, throwOnBindFailure: false);
        return found as Func<PSObject, IEnumerable<PSMemberInfo>>;
    }
}
