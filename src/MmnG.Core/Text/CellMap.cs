using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>A map that is looked up by cell, so that a name met before costs no string. .NET 8's Dictionary cannot do that.</summary>
internal sealed class CellMap<T>(Func<string, T> create, int mostEntries)
{
    private Entry?[] buckets = new Entry?[64];
    private int count;

    public T this[Cell text]
    {
        [MethodImpl(Compilation.Inline)]
        get
        {
            uint hash = text.Hash();
            for (Entry? entry = buckets[hash & (buckets.Length - 1)]; entry is not null; entry = entry.Next)
            {
                if (entry.Hash == hash && text.IsExactly(entry.Key))
                    return entry.Value;
            }
            return Add(text.ToString(), hash);
        }
    }

    private T Add(string key, uint hash)
    {
        T value = create(key);
        if (count == mostEntries)
            return value;
        if (++count > buckets.Length / 2)
        {
            Entry?[] old = buckets;
            buckets = new Entry?[old.Length * 4];
            foreach (Entry? first in old)
            {
                for (Entry? entry = first; entry is not null; entry = entry.Next)
                    Insert(entry.Key, entry.Hash, entry.Value);
            }
        }
        Insert(key, hash, value);
        return value;
    }

    private void Insert(string key, uint hash, T value) =>
        buckets[hash & (buckets.Length - 1)] = new(key, hash, value, buckets[hash & (buckets.Length - 1)]);

    private sealed class Entry(string key, uint hash, T value, Entry? next)
    {
        public readonly string Key = key;
        public readonly uint Hash = hash;
        public readonly T Value = value;
        public readonly Entry? Next = next;
    }
}
