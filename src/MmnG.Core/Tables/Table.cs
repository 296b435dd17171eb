namespace MmnG;

/// <summary>The rows of a file, one at a time. The table is its own current row.</summary>
internal abstract class Table : Row, IDisposable
{
    public abstract TableHead Head { get; }

    /// <summary>How the file was understood, for -Verbose.</summary>
    public abstract string Description { get; }

    public abstract double ShareRead { get; }

    public abstract bool Next();

    public abstract void Dispose();
}
