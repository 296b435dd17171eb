using System.Reflection;

namespace MmnG.Commands;

/// <summary>
/// Loads our dependencies on first use, from a folder that the runtime does not probe. Assembly.LoadFile gives each
/// its own load context, so another module's version of the same library neither replaces ours nor is replaced by it.
/// </summary>
public sealed class DependencyLoader : IModuleAssemblyInitializer
{
    private static int registered;

    /// <summary>The handler outlives Remove-Module, because objects already handed out still need it.</summary>
    public void OnImport()
    {
        if (Interlocked.Exchange(ref registered, 1) == 0)
            AppDomain.CurrentDomain.AssemblyResolve += Resolve;
    }

    private static Assembly? Resolve(object? sender, ResolveEventArgs request)
    {
        if (request.RequestingAssembly != typeof(Patience).Assembly)
            return null;
        string folder = Path.GetDirectoryName(typeof(DependencyLoader).Assembly.Location) ?? "";
        string file = new AssemblyName(request.Name).Name + ".dll";
        string path = Path.Combine(folder, "dependencies", file);
        return File.Exists(path) ? Assembly.LoadFile(path) : null;
    }
}
