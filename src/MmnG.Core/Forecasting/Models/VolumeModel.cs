namespace MmnG;

/// <summary>A queue's calls on ordinary days after an origin.</summary>
internal abstract class VolumeModel
{
    /// <summary>By slot, in a new array.</summary>
    public abstract double[] CallsOn(int day);
}
