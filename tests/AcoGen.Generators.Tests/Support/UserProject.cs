using System.Collections.Immutable;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis.CSharp;

namespace AcoGen.Generators.Tests.Support;

/// <summary>A project that references AcoGen. By default it has the settings of a new class library, and the <see cref="Fixtures"/>.</summary>
internal sealed record UserProject(params string[] Sources)
{
    public const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using AcoGen;
        """;

    public static ImmutableArray<MetadataReference> Framework { get; } =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => path.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(), StringComparison.Ordinal))
            .Append(typeof(IAntSolver).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static MetadataReference FixtureLibrary => LazyFixtures.Value;

    public static byte[] FixtureImage => LazyFixtureImage.Value;

    public string Name { get; init; } = "User";

    public CSharpParseOptions Parsing { get; init; } = new(LanguageVersion.Latest);

    public CSharpCompilationOptions Options { get; init; } =
        new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999,
            concurrentBuild: false);

    public bool HasImplicitUsings { get; init; } = true;

    public bool HasFixtures { get; init; } = true;

    public ImmutableArray<MetadataReference> References { get; init; } = [];

    private static Lazy<byte[]> LazyFixtureImage { get; } =
        new(() => new UserProject(Fixtures.Source) { Name = "Fixtures", HasFixtures = false }.Build().Emit());

    private static Lazy<MetadataReference> LazyFixtures { get; } = new(() => MetadataReference.CreateFromImage(FixtureImage));

    public CSharpCompilation Compile() => CSharpCompilation.Create(
        Name,
        Sources.Concat(HasImplicitUsings ? [Usings] : []).Select((source, i) => CSharpSyntaxTree.ParseText(source, Parsing, $"File{i}.cs")),
        [.. Framework, .. References, .. HasFixtures ? [FixtureLibrary] : Array.Empty<MetadataReference>()],
        Options);

    public GeneratorDriver Driver() => CSharpGeneratorDriver.Create(
        [new SolverGenerator().AsSourceGenerator()], parseOptions: Parsing, driverOptions: new(default, trackIncrementalGeneratorSteps: true));

    public Build Build() => new(this);
}
