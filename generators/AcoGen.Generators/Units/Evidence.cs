using Microsoft.CodeAnalysis;

namespace AcoGen.Generators.Units;

/// <summary>An expression whose value follows no power of the cost unit.</summary>
/// <param name="IsBetweenPaths">Whether it holds only if two paths can both be taken, which any doubt leaves open.</param>
internal sealed record Fault(SyntaxNode Place, string What, string Advice, bool IsBetweenPaths = false);

/// <summary>What stands against a proof: faults, and expressions that could not be decided.</summary>
internal sealed class Evidence
{
    private const string ScaleOneSide =
        "Give both the same unit, by multiplying one by a cost such as ReferenceCost, or by dividing by one";

    private readonly List<Fault> _faults = [];

    public IEnumerable<Fault> Faults => _faults.Where(fault => !fault.IsBetweenPaths || FirstDoubt is null);

    public SyntaxNode? FirstDoubt { get; private set; }

    public void Doubt(SyntaxNode place) => FirstDoubt ??= place;

    public void Add(Evidence other)
    {
        _faults.AddRange(other._faults);
        FirstDoubt ??= other.FirstDoubt;
    }

    public Quantity Mixed(SyntaxNode place, string verb, Scaled a, Scaled b) =>
        Note(new(place, $"This {verb} {a.Noun} and {b.Noun}", ScaleOneSide));

    public Quantity NeedsNumber(SyntaxNode place, string function, Scaled argument) =>
        Note(new(place, $"{function} is applied to {argument.Noun}", "Apply it to a ratio of costs, such as Cost / ReferenceCost"));

    /// <summary>Takes a value where it must follow one power. A logarithm or a conflict that has got this far is a fault.</summary>
    public Quantity Settle(Quantity value) => value switch
    {
        Logarithm logarithm => Note(new(logarithm.Place, "This takes the logarithm of a value that has a unit",
            "Take it of a ratio of costs, such as Cost / ReferenceCost")),
        Conflict { Place: { } place } conflict => Note(new(place,
            $"This is {conflict.First.Noun} on one path and {conflict.Second.Noun} on another", ScaleOneSide, IsBetweenPaths: true)),
        Conflict or Group => Quantity.Unknown,
        _ => value,
    };

    private Quantity Note(Fault fault)
    {
        _faults.Add(fault);
        return Quantity.Reported;
    }
}
