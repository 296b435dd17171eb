namespace MmnG;

/// <summary>The text of many cells, by their numbers. One store is filled again and again.</summary>
internal sealed class HeldCells
{
#if NET
    private const int FirstCapacity = 1 << 12;

    private char[] chars = new char[FirstCapacity];

    // A cell ends where the next one starts.
    private int[] starts = new int[FirstCapacity];

    public int Count { get; private set; }

    public Cell this[int number]
    {
        [MethodImpl(Compilation.Inline)]
        get => new(chars, starts[number], starts[number + 1] - starts[number]);
    }

    public void Clear() => Count = 0;

    [MethodImpl(Compilation.Inline)]
    public void Add(Cell text)
    {
        int start = starts[Count];
        int end = start + text.Length;
        if (end > chars.Length)
            Array.Resize(ref chars, 2 * end);
        if (Count + 1 == starts.Length)
            Array.Resize(ref starts, 2 * starts.Length);

        text.CopyInto(chars.AsSpan(start));
        starts[++Count] = end;
    }
#else
    private readonly List<string> cells = [];

    public int Count => cells.Count;

    public Cell this[int number] => cells[number];

    public void Clear() => cells.Clear();

    public void Add(Cell text) => cells.Add(text);
#endif
}
