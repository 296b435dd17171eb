namespace MmnG;

internal static class Compilation
{
    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 cannot name: a script's one run would end before the runtime tuned
    /// a hot loop.
    /// </summary>
#if NET
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
#else
    public const MethodImplOptions Hot = 0;
#endif

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}
