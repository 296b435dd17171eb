namespace MmnG;

/// <summary>A piped row: values by name.</summary>
internal interface IRecord
{
    IEnumerable<string> Names { get; }

    /// <summary>Whether these are its names, in order. It is asked of every row, so it must be quick.</summary>
    bool HasShape(string[] names);

    bool TryGet(string name, out object? value);
}
