using AcoGen.Generators.Diagnostics;
using Microsoft.CodeAnalysis;

namespace AcoGen.Generators.Reading;

/// <summary>Decides whether the generated part, which lies in a file of its own, may name a type.</summary>
internal sealed class Visibility(INamedTypeSymbol solver, Compilation compilation, Findings findings)
{
    /// <summary>Checks a type that only the private loop names.</summary>
    public bool CheckInLoop(ITypeSymbol type, Location location) =>
        Check(type, location, part => compilation.IsSymbolAccessibleWithin(part, solver));

    /// <summary>Checks a type that the constructor takes. The constructor is at least internal.</summary>
    public bool CheckInConstructor(ITypeSymbol type, Location location) => Check(
        type, location, part =>
            part.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal
            || IsSolverAsHiddenAs(part));

    public bool AllowsPublicConstructor(ITypeSymbol type) =>
        type.NamedParts().All(part => part.DeclaredAccessibility == Accessibility.Public)
        || solver.SelfAndContainers().Any(
            part => part.DeclaredAccessibility is Accessibility.Private or Accessibility.Internal or Accessibility.ProtectedAndInternal);

    private bool IsSolverAsHiddenAs(INamedTypeSymbol hidden) => solver.SelfAndContainers().Any(
        part => (part.DeclaredAccessibility == hidden.DeclaredAccessibility && part.ContainingType.IsSame(hidden.ContainingType))
            || (part.DeclaredAccessibility == Accessibility.Private && compilation.IsSymbolAccessibleWithin(hidden, part.ContainingType)));

    private bool Check(ITypeSymbol type, Location location, Func<INamedTypeSymbol, bool> isVisible)
    {
        if (type.NamedParts().FirstOrDefault(part => part.IsFileLocal || !isVisible(part)) is not { } hidden)
        {
            return true;
        }

        findings.Report(Descriptors.InaccessibleType, location, hidden.ShortName(), solver.Name);
        return false;
    }
}
