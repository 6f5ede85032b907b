using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AcoGen.Generators.Reading;

/// <summary>Recognises models and decisions, and finds a model's data by name.</summary>
internal static class ModelSymbols
{
    public static bool IsModel(this ITypeSymbol? type) => type.DerivesFrom(RuntimeNames.Model);

    public static bool IsRouteRules(this ITypeSymbol? type) => type.DerivesFrom(RuntimeNames.RouteRules);

    /// <summary>Whether its methods may be marked as constraints and costs.</summary>
    public static bool MayHaveTerms(this ITypeSymbol? type) => type.IsModel() || type.IsRouteRules();

    public static bool IsDecision(this ITypeSymbol? type) => type.DerivesFrom(RuntimeNames.Decision);

    /// <summary>The type of a field, a parameter, or a property that can be read without arguments; null for any other symbol.</summary>
    public static ITypeSymbol? DataType(this ISymbol symbol) => symbol switch
    {
        IFieldSymbol field => field.Type,
        IPropertySymbol { IsIndexer: false, GetMethod: not null } property => property.Type,
        IParameterSymbol parameter => parameter.Type,
        _ => null,
    };

    public static IEnumerable<IParameterSymbol> PrimaryParameters(this INamedTypeSymbol type) =>
        type.InstanceConstructors.Where(IsPrimaryConstructor).SelectMany(constructor => constructor.Parameters);

    public static bool IsPrimaryConstructor(this ISymbol symbol) => symbol is IMethodSymbol { MethodKind: MethodKind.Constructor }
        && symbol.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is TypeDeclarationSyntax);

    /// <summary>What a simple name means in a model's methods: a member, or else a parameter of its primary constructor.</summary>
    public static ISymbol? FindInModel(this Compilation compilation, INamedTypeSymbol model, string name) =>
        compilation.FindMember(model, name, within: model) ?? model.PrimaryParameters().FirstOrDefault(each => each.Name == name);

    /// <summary>The nearest member of a type that has a name, and that code within a model may read.</summary>
    public static ISymbol? FindMember(this Compilation compilation, ITypeSymbol type, string name, INamedTypeSymbol within) =>
        Owners(type).SelectMany(owner => owner.GetMembers(name))
            .FirstOrDefault(member => compilation.IsSymbolAccessibleWithin((member as IPropertySymbol)?.GetMethod ?? member, within));

    /// <summary>How the generated part names a member of its model, or a parameter of the primary constructor.</summary>
    public static string InGeneratedPart(this ISymbol member) =>
        member is IParameterSymbol ? member.EscapedName()
        : member.IsStatic ? $"{member.ContainingType.GlobalName()}.{member.EscapedName()}"
        : $"this.{member.EscapedName()}";

    /// <summary>Orders a type's members by file and then by place, so that the order of the project's files does not matter.</summary>
    public static IEnumerable<T> InDeclarationOrder<T>(this IEnumerable<T> members)
        where T : ISymbol => members
        .OrderBy(member => member.Locations.FirstOrDefault()?.SourceTree?.FilePath.Replace('\\', '/'), StringComparer.Ordinal)
        .ThenBy(member => member.Locations.FirstOrDefault()?.SourceSpan.Start);

    private static bool DerivesFrom(this ITypeSymbol? type, string runtimeName) => type is ITypeParameterSymbol parameter
        ? parameter.ConstraintTypes.OfType<INamedTypeSymbol>().Any(constraint => constraint.DerivesFrom(runtimeName))
        : (type as INamedTypeSymbol).SelfAndBases().Any(each => each.Is(runtimeName));

    private static IEnumerable<ITypeSymbol> Owners(ITypeSymbol type) => type switch
    {
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.OfType<INamedTypeSymbol>().SelectMany(Owners),
        INamedTypeSymbol { TypeKind: TypeKind.Interface } contract => contract.AllInterfaces.Insert(0, contract),
        _ => (type as INamedTypeSymbol ?? type.BaseType).SelfAndBases(),
    };
}
