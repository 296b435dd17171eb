using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MmnG.Tests;

/// <summary>The core has one namespace, so only its source can tell which folder uses which.</summary>
public class LayerTests
{
    // A folder may use those on earlier lines. Folders on one line may not use each other.
    private static readonly string[][] Layers =
    [
        ["Common"],
        ["Numerics"],
        ["Text"],
        ["Timelines"],
        ["Tables"],
        ["Tables/Files", "Tables/Cells"],
        ["Tables/Reading"],
        ["Calls"],
        ["CallLogs"],
        ["CallLogs/Columns"],
        ["CallLogs/Cells"],
        ["CallLogs/Findings"],
        ["CallLogs/Ledger"],
        ["CallLogs/Layouts"],
        ["CallLogs/Vendors"],
        ["CallLogs/Reading"],
        ["Patience", "Intervals"],
        ["Teams"],
        ["Rows", "Forecasting"],
        ["Rows/Imported"],
        ["Queueing"],
        ["Staffing", "Simulation"],
        ["Planning", "BackTesting"],
        ["Reporting"],
        ["Reporting/Model"],
        ["Reporting/Page", "Reporting/Workbook"],
        ["Entry/Inputs"],
        ["Entry/Jobs"],
        ["Entry"],
    ];

    private static readonly Lazy<List<Use>> Uses = new(FindUses);

    [Fact]
    public void A_folder_uses_only_those_above_it()
    {
        var wrongWay = Uses.Value.Where(use =>
            LayerOf(use.From) != LayerOf(use.To) && RankOf(use.To) >= RankOf(use.From)
        );

        Assert.Empty(wrongWay);
    }

    [Fact]
    public void Patience_and_intervals_know_nothing_of_logs()
    {
        var ofLogs = Uses.Value.Where(use =>
            IsIn(use.From, "Patience", "Intervals") && IsIn(use.To, "CallLogs", "Tables")
        );

        Assert.Empty(ofLogs);
    }

    [Fact]
    public void Only_the_registry_knows_a_vendor()
    {
        var intoVendors = Uses.Value.Where(use =>
            Path.GetDirectoryName(FolderOf(use.To))?.EndsWith("Vendors", StringComparison.Ordinal) is true
        );
        var fromOutside = intoVendors.Where(use => FolderOf(use.From) != FolderOf(use.To));

        Assert.Equal(["CallLogs/Vendors/VendorRegistry.cs"], fromOutside.Select(use => use.From).Distinct());
    }

    private static bool IsIn(string file, params string[] folders) =>
        folders.Any(folder => file.StartsWith(folder + "/", StringComparison.Ordinal));

    private static string FolderOf(string file) => Path.GetDirectoryName(file);

    private static string LayerOf(string file) =>
        Layers.SelectMany(line => line).Where(folder => IsIn(file, folder)).MaxBy(folder => folder.Length)
        ?? throw new InvalidOperationException($"{file} is in no layer. Add its folder to {nameof(Layers)}.");

    private static int RankOf(string file) => Array.FindIndex(Layers, line => line.Contains(LayerOf(file)));

    private static List<Use> FindUses()
    {
        CSharpCompilation core = CompileCore();
        Assert.Empty(core.GetDeclarationDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error));
        return [.. core.SyntaxTrees.SelectMany(tree => UsesIn(core.GetSemanticModel(tree))).Distinct()];
    }

    private static IEnumerable<Use> UsesIn(SemanticModel model)
    {
        string from = model.SyntaxTree.FilePath;
        var nodes = model.SyntaxTree.GetRoot().DescendantNodes();
        foreach (
            SyntaxNode node in nodes.Where(node => node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax)
        )
        {
            ISymbol symbol = model.GetSymbolInfo(node).Symbol;
            string to = symbol is null or INamespaceSymbol
                ? null
                : symbol.Locations.FirstOrDefault()?.SourceTree?.FilePath;
            if (to is not null && to != from && from.Contains('/'))
                yield return new(from, to, symbol.Name);
        }
    }

    private static CSharpCompilation CompileCore()
    {
        const string ImplicitUsings =
            "global using System; global using System.Collections.Generic; global using System.IO; "
            + "global using System.Linq; global using System.Threading; global using System.Threading.Tasks;";
        var options = new CSharpParseOptions(LanguageVersion.Latest, preprocessorSymbols: ["NET"]);
        string root = CoreFolder();
        var sources = Directory
            .GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(root, path).Replace('\\', '/'))
            .Where(file => !IsIn(file, "bin", "obj"))
            .Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(Path.Combine(root, file)), options, file))
            .Append(CSharpSyntaxTree.ParseText(ImplicitUsings, options));

        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("MmnG", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        return CSharpCompilation.Create("Core", sources, libraries, new(OutputKind.DynamicallyLinkedLibrary));
    }

    private static string CoreFolder()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "MmnG.slnx")))
            folder = folder.Parent;
        return Path.Combine(folder.FullName, "src", "MmnG.Core");
    }

    private sealed record Use(string From, string To, string Symbol)
    {
        public override string ToString() => $"{From} uses {Symbol} of {To}";
    }
}
