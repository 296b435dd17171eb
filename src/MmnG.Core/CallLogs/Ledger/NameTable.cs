namespace MmnG;

/// <summary>Numbers the names of queues and agents. 0 stands for none.</summary>
internal sealed class NameTable
{
    private readonly List<string?> names = [null];
    private readonly CellMap<int> numbers;

    public NameTable() => numbers = new(Add, int.MaxValue);

    public string? this[long number]
    {
        [MethodImpl(Compilation.Inline)]
        get => names[(int)number];
    }

    [MethodImpl(Compilation.Inline)]
    public int NumberOf(string? name) => name is null ? 0 : numbers[name];

    private int Add(string name)
    {
        names.Add(name);
        return names.Count - 1;
    }
}
