namespace AcoGen.Tests;

/// <summary>Finds files of the checkout, and the public benchmark sets that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string File(string relativePath) => Path.Combine(Root, relativePath);

    /// <summary>A path in the benchmark data. Skips the calling test where the data is absent.</summary>
    public static string Data(string relativePath)
    {
        string folder = Environment.GetEnvironmentVariable("ACOGEN_DATA") ?? Path.Combine(Root, "..", "shared", "data");
        if (!Directory.Exists(folder))
        {
            Assert.Ignore("The public benchmark sets are absent. Set ACOGEN_DATA to a folder with tsplib/, qaplib/ and openshop/.");
        }

        return Path.GetFullPath(Path.Combine(folder, relativePath));
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(Path.Combine(folder.FullName, "AcoGen.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
