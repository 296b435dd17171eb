namespace MmnG;

/// <summary>When two rows are of one queue: case does not matter, and no name is the same as an empty one.</summary>
internal readonly struct QueueName(string? text) : IEquatable<QueueName>, IComparable<QueueName>
{
    private static readonly StringComparer Texts = StringComparer.OrdinalIgnoreCase;

    public string Text => text ?? "";

    public static implicit operator QueueName(string? text) => new(text);

    public static bool operator ==(QueueName one, QueueName other) => one.Equals(other);

    public static bool operator !=(QueueName one, QueueName other) => !one.Equals(other);

    public bool Equals(QueueName other) => Texts.Equals(Text, other.Text);

    public override bool Equals(object? obj) => obj is QueueName other && Equals(other);

    public override int GetHashCode() => Texts.GetHashCode(Text);

    public int CompareTo(QueueName other) => Texts.Compare(Text, other.Text);

    public override string ToString() => Text;
}
