namespace MmnG;

/// <summary>Events that wait for their other half, by key.</summary>
internal sealed class PendingEvents<T>
    where T : struct
{
    private readonly Dictionary<string, List<T>> byKey = [];

    public IEnumerable<(string Key, T Item)> All =>
        byKey.SelectMany(entry => entry.Value, (entry, item) => (entry.Key, item));

    public void Put(string key, T item)
    {
        if (!byKey.TryGetValue(key, out List<T>? items))
        {
            items = [];
            byKey[key] = items;
        }
        items.Add(item);
    }

    /// <summary>Removes the latest that fits; null if none does.</summary>
    public T? Take(string key, Predicate<T> fits)
    {
        if (!byKey.TryGetValue(key, out List<T>? items))
            return null;

        int index = items.FindLastIndex(fits);
        if (index < 0)
            return null;

        T item = items[index];
        items.RemoveAt(index);
        if (items.Count == 0)
            byKey.Remove(key);
        return item;
    }

    public void Clear() => byKey.Clear();
}
