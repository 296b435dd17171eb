using System.Reflection;
#if NET
using System.Runtime.Loader;
#endif

namespace MmnG.Commands;

/// <summary>
/// Loads our libraries on first use, apart from other modules' copies of them. The runtime would bind the core to any
/// copy that it already has, so the build gives ours names of their own, such as Sylvan.Data.Csv.MmnG.
/// </summary>
public sealed class DependencyLoader : IModuleAssemblyInitializer
{
    private const string PrivateSuffix = ".MmnG";

    private static int registered;

    /// <summary>The handler outlives Remove-Module, because objects already handed out still need it.</summary>
    public void OnImport()
    {
        if (Interlocked.Exchange(ref registered, 1) == 0)
            AppDomain.CurrentDomain.AssemblyResolve += Resolve;
    }

    // Only the name counts: .NET Framework does not say who asks, and gives a module no binding redirects.
    private static Assembly? Resolve(object? sender, ResolveEventArgs request)
    {
        string name = request.Name.Split(',')[0];
        if (!name.EndsWith(PrivateSuffix, StringComparison.Ordinal))
            return null;
        string folder = Path.GetDirectoryName(typeof(DependencyLoader).Assembly.Location) ?? "";
        string path = Path.Combine(folder, "dependencies", name + ".dll");
        return File.Exists(path) ? Load(path) : null;
    }

#if NET
    private static Assembly Load(string path) => Libraries.Context.LoadFromAssemblyPath(path);

    /// <summary>PowerShell looks for no type in this context, so another module's scripts never get ours.</summary>
    private static class Libraries
    {
        public static readonly AssemblyLoadContext Context = new("MmnG");
    }
#else
    private static Assembly Load(string path) => Assembly.LoadFile(path);
#endif
}
