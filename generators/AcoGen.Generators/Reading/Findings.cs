using System.Collections.Immutable;
using System.Globalization;
using AcoGen.Generators.Diagnostics;
using Microsoft.CodeAnalysis;

namespace AcoGen.Generators.Reading;

/// <summary>What is wrong with one declaration.</summary>
internal sealed class Findings
{
    private static readonly ImmutableDictionary<string, string?> Removable = ImmutableDictionary<string, string?>.Empty.Add(FixHints.Remove, "");

    private readonly List<Diagnostic> _diagnostics = [];
    private bool _isIncomplete;

    public IReadOnlyList<Diagnostic> Diagnostics => _diagnostics;

    /// <summary>Why no loop can be generated, or null if one can.</summary>
    public string? Obstacle => _diagnostics.Find(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error) is { } error
        ? $"{error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}"
        : _isIncomplete ? "The declaration does not compile." : null;

    /// <summary>Notes half-typed code. The compiler reports that itself, and a second message would only be noise.</summary>
    public void MarkIncomplete() => _isIncomplete = true;

    public void Report(DiagnosticDescriptor descriptor, Location location, params object[] arguments) =>
        Report(descriptor, location, ImmutableDictionary<string, string?>.Empty, arguments);

    /// <summary>Reports something that a code fix may simply delete.</summary>
    public void ReportRemovable(DiagnosticDescriptor descriptor, Location location, params object[] arguments) =>
        Report(descriptor, location, Removable, arguments);

    public void Report(DiagnosticDescriptor descriptor, Location location, ImmutableDictionary<string, string?> hints, params object[] arguments)
    {
        // A helper that two rules call is read twice.
        var diagnostic = Diagnostic.Create(descriptor, location, hints, arguments);
        if (!_diagnostics.Contains(diagnostic))
        {
            _diagnostics.Add(diagnostic);
        }
    }
}
