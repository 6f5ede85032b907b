using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace AcoGen.Package.Tests;

/// <summary>What a public feed asks of a package.</summary>
internal sealed partial class PackageTests
{
    [Test]
    public void No_packed_README_has_a_relative_link_and_the_pages_that_it_names_are_packed()
    {
        string[] readmes = [.. Directory.GetFiles(At("feed")).Select(package => Packed(package, "README.md"))];
        Assert.That(readmes, Has.Length.GreaterThanOrEqualTo(7).And.None.Match(@"\]\((?!#|https:)"));

        using ZipArchive library = ZipFile.OpenRead(At("feed/AcoGen.1.0.0-test.nupkg"));
        string[] pages = [.. Regex.Matches(readmes[0], "`(docs/[^`]+)`").Select(match => match.Groups[1].Value).Distinct()];
        Assert.That(pages, Has.Length.GreaterThan(10).And.SubsetOf(library.Entries.Select(entry => entry.FullName)));
    }

    [Test]
    public void Each_build_of_the_tool_has_a_notice_for_every_library_that_it_holds()
    {
        string[] builds = [.. Directory.GetFiles(At("feed"), "AcoGen.Cli.*").Except([At("feed/AcoGen.Cli.1.0.0-test.nupkg")])];
        Assert.That(builds, Has.Length.GreaterThanOrEqualTo(2));
        foreach (string build in builds)
        {
            string notices = Packed(build, "THIRD-PARTY-NOTICES.txt");
            string[] held =
            [
                .. from target in JsonElement.Parse(Packed(build, "AcoGen.Cli.deps.json")).GetProperty("targets").EnumerateObject()
                   from library in target.Value.EnumerateObject()
                   where !library.Name.StartsWith("AcoGen", StringComparison.Ordinal)
                   where library.Value.EnumerateObject().Any(assets => assets.Name is "runtime" or "native" or "runtimeTargets")
                   select library.Name.Replace('/', ' '),
            ];
            Assert.That(held, Has.Length.GreaterThan(50));
            Assert.That(held.Where(library => !notices.Contains($"\n{library}, by ", StringComparison.Ordinal)), Is.Empty);
            Assert.That(notices, Does.Contain("SIL OPEN FONT LICENSE").And.Contain("HarfBuzz is licensed").And.Contain("libpng"));
        }
    }

    [Test]
    public void The_package_that_embeds_the_font_has_its_licence() => Assert.That(
        Packed(At("feed/AcoGen.Experiments.1.0.0-test.nupkg"), "THIRD-PARTY-NOTICES.txt"),
        Does.Contain("The Inter Project Authors").And.Contain("SIL OPEN FONT LICENSE").And.Contain("AvaloniaUI"));

    [Test, Platform("Linux")]
    public void Alpine_has_a_build_of_the_tool_with_its_own_drawing_library()
    {
        string build = Directory.GetFiles(At("feed"), "AcoGen.Cli.linux-musl-*").Single();
        Assert.That(Packed(build, "libSkiaSharp.so").Contains("libc.musl-", StringComparison.Ordinal));
        Assert.That(Packed(build, "libHarfBuzzSharp.so").Contains("libc.musl-", StringComparison.Ordinal));
    }

    private static string Packed(string package, string name)
    {
        using ZipArchive archive = ZipFile.OpenRead(package);
        using var reader = new StreamReader(archive.Entries.Single(entry => entry.Name == name).Open());
        return reader.ReadToEnd();
    }
}
