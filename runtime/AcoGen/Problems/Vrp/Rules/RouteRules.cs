using System.ComponentModel;

namespace AcoGen.Modeling;

/// <summary>
/// Constraints and costs of one's own on each route of a <see cref="Vrp"/>. Derive a partial class from it, mark methods that take a
/// <see cref="RouteView"/> with <see cref="ConstraintAttribute"/> or <see cref="CostAttribute"/>, and give it to <see cref="Vrp.With"/>.
/// </summary>
public abstract class RouteRules
{
    /// <summary>A hash of the data that its methods read, so that a checkpoint is refused for other data. The default is 0.</summary>
    public virtual long Fingerprint => 0;

    internal void Describe(ModelDescription description) => DescribeModel(description);

    internal void Evaluate(RouteEvaluation terms) => EvaluateTerms(terms);

    /// <summary>Lists its methods. The generator writes it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual void DescribeModel(ModelDescription description) => Guard.Fail(
        $"{GetType().Name} has no generated code.", $"It must be a partial class with a [Constraint] or a [Cost] method.");

    /// <summary>Calls its methods on one route. The generator writes it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual void EvaluateTerms(RouteEvaluation terms)
    {
    }
}
