using System.Globalization;
using System.Management.Automation;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace MmnG.FrameworkHost;

/// <summary>Takes the folder of a build, a log, and a folder for the results.</summary>
internal static class Program
{
    private static int Main(string[] arguments)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            Import(arguments[0]);
            Run(arguments[1], arguments[2]);
            return 0;
        }
        catch (Exception error)
        {
            Console.Error.WriteLine(error);
            return 1;
        }
    }

    // Compiled into its caller, it would need the core before that is loaded.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Run(string log, string folder) => MainJob.Run(log, folder);

    // As Import-Module does it: the types are listed before the module's own code has run.
    private static void Import(string folder)
    {
        Assembly cmdlets = Assembly.LoadFrom(Path.Combine(folder, "MmnG.PowerShell.dll"));
        Type initializer = cmdlets.GetTypes().Single(typeof(IModuleAssemblyInitializer).IsAssignableFrom);
        ((IModuleAssemblyInitializer)Activator.CreateInstance(initializer)).OnImport();

        // This program needs the core too, and does not lie beside it.
        Assembly core = Assembly.LoadFrom(Path.Combine(folder, "MmnG.Core.dll"));
        AppDomain.CurrentDomain.AssemblyResolve += (_, request) => request.Name == core.FullName ? core : null;
    }
}
