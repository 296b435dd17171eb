namespace MmnG;

/// <summary>A piped row: values by name.</summary>
internal interface IRecord
{
    IEnumerable<string> Names { get; }

    bool TryGet(string name, out object? value);
}
