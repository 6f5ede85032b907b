using AcoGen.Generators.Model;
using Microsoft.CodeAnalysis;

namespace AcoGen.Generators.Units;

/// <summary>What happens to a value when every cost is multiplied by some factor g.</summary>
internal abstract record Quantity
{
    public static Quantity Unknown { get; } = new UnknownQuantity();

    public static Quantity Reported { get; } = new ReportedQuantity();

    public static Scaled Number { get; } = new(0);

    public static Scaled Cost { get; } = new(1);

    /// <summary>The value itself, where it is always the same. True is 1, and false is 0.</summary>
    public double? Constant { get; init; }

    /// <summary>Whether the value stays the same. That goes for truth values, indices and references too.</summary>
    public bool IsNumber => this is AnyUnit or Scaled { Power: 0 };

    public static Quantity Of(double constant) =>
        constant == 0 || double.IsInfinity(constant) || double.IsNaN(constant)
            ? new AnyUnit { Constant = constant }
            : Number with { Constant = constant };

    /// <summary>What is known of a value that is one of two, depending on the path taken.</summary>
    public static Quantity Join(Quantity a, Quantity b) => (a, b) switch
    {
        _ when a == b => a,
        (ReportedQuantity, _) or (_, ReportedQuantity) => Reported,
        (UnknownQuantity, _) or (_, UnknownQuantity) => Unknown,
        (Group x, Group y) when x.Items.Count == y.Items.Count => new Group(new(x.Items.Zip(y.Items, Join))),
        (Logarithm x, Logarithm y) when x.Shift == y.Shift => a,
        (Logarithm or Group, _) or (_, Logarithm or Group) => Unknown,
        (Conflict, _) => a,
        (_, Conflict) => b,
        _ => Common(a, b) ?? new Conflict((Scaled)a, (Scaled)b, Place: null),
    };

    /// <summary>The unit that two plain values share, or null if they have none in common.</summary>
    public static Quantity? Common(Quantity a, Quantity b) => (a, b) switch
    {
        (AnyUnit, _) => b with { Constant = null },
        (_, AnyUnit) => a with { Constant = null },
        (Scaled x, Scaled y) when Exponent.AreEqual(x.Power, y.Power) => new Scaled(x.Power),
        _ when a.StandsForLimit => b with { Constant = null },
        _ when b.StandsForLimit => a with { Constant = null },

        // These mean "no limit" too, but a cost might well reach them.
        _ when (a.Constant ?? b.Constant) is int.MaxValue or int.MinValue or long.MaxValue or long.MinValue or float.MaxValue => Unknown,
        _ => null,
    };

    /// <summary>Whether this is a constant that people write to mean 0 or infinity.</summary>
    public bool StandsForLimit => Constant is double.MaxValue or double.MinValue or double.Epsilon;
}

/// <summary>It is multiplied by g to this power. A collection has the quantity of its elements.</summary>
internal sealed record Scaled(double Power) : Quantity
{
    /// <summary>Such as "a constant" or "a value in 1/cost".</summary>
    public string Noun => Power switch
    {
        0 => Constant is null ? "a number without a unit" : "a constant",
        1 => "a cost",
        _ => $"a value in {UnitName}",
    };

    /// <summary>Such as "has no unit" or "is in 1/cost".</summary>
    public string Predicate => Power == 0 ? "has no unit" : $"is in {UnitName}";

    private string UnitName => Power switch
    {
        1 => "cost units",
        -1 => "1/cost",
        _ => "cost^" + Exponent.Format(Power),
    };
}

/// <summary>Zero or infinity, which is the same in every unit.</summary>
internal sealed record AnyUnit : Quantity;

/// <summary>It grows by Shift times ln g. That is a fault only if the shift does not cancel, as it does in Log(a) - Log(b).</summary>
internal sealed record Logarithm(double Shift, SyntaxNode Place) : Quantity;

/// <summary>Its unit depends on the path taken. That is a fault only if no later choice can make up for it.</summary>
/// <param name="Place">Where it was first read.</param>
internal sealed record Conflict(Scaled First, Scaled Second, SyntaxNode? Place) : Quantity;

/// <summary>A tuple.</summary>
internal sealed record Group(EquatableArray<Quantity> Items) : Quantity;

internal sealed record UnknownQuantity : Quantity;

/// <summary>It comes from a fault that is already noted, and so causes no further one.</summary>
internal sealed record ReportedQuantity : Quantity;
