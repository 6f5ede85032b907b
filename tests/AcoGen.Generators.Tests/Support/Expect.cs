using System.Globalization;

namespace AcoGen.Generators.Tests.Support;

internal static class Expect
{
    /// <summary>Asserts that a source gets exactly one diagnostic of any origin, underlining the text between <c>[|</c> and <c>|]</c>.</summary>
    public static Build One(string id, string marked, string? message = null)
    {
        int start = marked.IndexOf("[|", StringComparison.Ordinal);
        string underlined = marked[(start + 2)..marked.IndexOf("|]", StringComparison.Ordinal)];
        var build = Build.Of(marked.Replace("[|", "").Replace("|]", ""));

        Assert.That(build.Ids, Is.EqualTo(new[] { id }), build.Report);
        var diagnostic = build.Diagnostics[0];
        Assert.That((Build.Underlined(diagnostic), diagnostic.Location.SourceSpan.Start), Is.EqualTo((underlined, start)));
        if (message is not null)
        {
            Assert.That(diagnostic.GetMessage(CultureInfo.InvariantCulture), Is.EqualTo(message));
        }

        Assert.That(build.Solvers, diagnostic.Severity == DiagnosticSeverity.Error ? Is.Empty : Is.Not.Empty);
        return build;
    }

    /// <summary>Asserts that a source gets its solver, and no diagnostic at all.</summary>
    public static Build None(string source)
    {
        var build = Build.Of(source);
        Assert.That(build.Report, Is.Empty);
        Assert.That(build.Solvers, Is.Not.Empty);
        return build;
    }
}
