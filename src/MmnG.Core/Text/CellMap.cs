namespace MmnG;

/// <summary>
/// A map that is looked up by cell, so that a name met before costs no string. .NET 8's Dictionary cannot do that.
/// </summary>
internal sealed class CellMap<T>(Func<string, T> create, int mostEntries)
{
    // Both are powers of two, so that a mask picks the bucket.
    private const int FirstBuckets = 64;
    private const int Growth = 4;

    private Entry?[] buckets = new Entry?[FirstBuckets];
    private int count;

    public T this[Cell text]
    {
        // Inlined, it would use up what the compiler allows its callers, whose small helpers then run unoptimized.
        [MethodImpl(Compilation.Hot)]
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
        count++;
        if (count > buckets.Length / 2)
            Grow();
        Insert(key, hash, value);
        return value;
    }

    private void Grow()
    {
        Entry?[] old = buckets;
        buckets = new Entry?[old.Length * Growth];
        foreach (Entry? first in old)
        {
            for (Entry? entry = first; entry is not null; entry = entry.Next)
                Insert(entry.Key, entry.Hash, entry.Value);
        }
    }

    private void Insert(string key, uint hash, T value)
    {
        long bucket = hash & (buckets.Length - 1);
        buckets[bucket] = new(key, hash, value, next: buckets[bucket]);
    }

    private sealed class Entry(string key, uint hash, T value, Entry? next)
    {
        public readonly string Key = key;
        public readonly uint Hash = hash;
        public readonly T Value = value;
        public readonly Entry? Next = next;
    }
}
