using System.Reflection;

namespace MmnG;

/// <summary>Has another core compile the work for each row, while a process's first log is being opened.</summary>
internal static class EarlyCompilation
{
    private const BindingFlags OwnMethods =
        BindingFlags.DeclaredOnly
        | BindingFlags.Instance
        | BindingFlags.Static
        | BindingFlags.Public
        | BindingFlags.NonPublic;

    private static readonly Lazy<Task> Compiling = new(() => Task.Run(CompileHotMethods));

    public static void Begin()
    {
        if (Environment.ProcessorCount > 1)
            _ = Compiling.Value;
    }

    private static void CompileHotMethods()
    {
        // In the order in which a read needs them.
        Type[] types =
        [
            typeof(FileFeed),
            typeof(Layout),
            typeof(CallRowLayout),
            typeof(CallStamps),
            typeof(StampCells),
            typeof(StampReader),
            typeof(StampText),
            typeof(DurationColumn),
            typeof(CallKeys),
            typeof(BackgroundPacker),
            typeof(HeldDays),
            typeof(PackedCalls),
            typeof(PackedCalls.Reader),
            typeof(CallBatch),
            typeof(RepeatedIds),
            typeof(LegJoiner),
            typeof(CallOutlet),
            typeof(DayVolumes),
        ];
        foreach (MethodInfo method in types.SelectMany(type => type.GetMethods(OwnMethods)))
        {
            bool isHot = ((MethodImplOptions)method.MethodImplementationFlags & Compilation.Hot) != 0;
            if (isHot)
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }
    }
}
