using System.Management.Automation.Internal;

namespace MmnG.Commands;

/// <summary>Takes values out of PowerShell's wrappers, and puts the core's rows into them.</summary>
internal static class PlainValues
{
    public static object? Of(object? value) =>
        value switch
        {
            // What an if without an else gives.
            PSObject nothing when ReferenceEquals(nothing, AutomationNull.Value) => null,
            PSObject { BaseObject: PSCustomObject } record => new PipedRecord(record),
            PSObject wrapped when SuffixedTextOf(wrapped) is { } text => new SuffixedNumber(wrapped.BaseObject, text),
            PSObject wrapped => Of(wrapped.BaseObject),
            IEnumerable list and not (string or IDictionary) => list.Cast<object?>().Select(Of).ToArray(),
            _ => value,
        };

    public static object? Unwrap(object? value) => value is PSObject wrapped ? wrapped.BaseObject : value;

    /// <summary>The items of a collection, or the one value, each still in its wrapper.</summary>
    public static IEnumerable<object?> Items(object? value) =>
        Unwrap(value) is IEnumerable items and not (string or IDictionary) ? items.Cast<object?>() : [value];

    /// <summary>A result with further columns ahead of its own.</summary>
    public static PSObject With(this PSObject result, IEnumerable<KeyValuePair<string, object?>> columns)
    {
        PSMemberInfoCollection<PSPropertyInfo> properties = result.Properties;
        foreach (var cell in columns)
            properties.Add(new PSNoteProperty(cell.Key, cell.Value), preValidated: true);
        return result;
    }

    // Unquoted, 20s is a short, 1.5s rounds to 2 and 1d is a decimal. Their wrapper still prints what was typed.
    private static string? SuffixedTextOf(PSObject literal)
    {
        if (literal.BaseObject is not (sbyte or byte or short or ushort or int or uint or long or ulong or decimal))
            return null;

        string token = literal.ToString();
        return token is [.., var last] && char.IsLetter(last) ? token : null;
    }
}
