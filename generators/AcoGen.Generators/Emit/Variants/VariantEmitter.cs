using AcoGen.Generators.Model;

namespace AcoGen.Generators.Emit.Variants;

/// <summary>Writes the methods that make one variant what it is.</summary>
internal abstract class VariantEmitter(Loop loop)
{
    protected Loop Loop { get; } = loop;

    protected CodeWriter Code => Loop.Code;

    protected SolverModel Model => Loop.Model;

    public static VariantEmitter For(Loop loop) => loop.Model.Variant switch
    {
        Variant.AntSystem => new AntSystem(loop),
        Variant.MaxMinAntSystem => new MaxMinAntSystem(loop),
        Variant.AntColonySystem => new AntColonySystem(loop),
        Variant.Elitist => new Elitist(loop),
        Variant.RankBased => new RankBased(loop),
        Variant.BestWorst => new BestWorst(loop),
        Variant.Population => new Population(loop),
        _ when loop.Model.Problem.BuiltIn == BuiltIn.Vrp => new FocusedOnRoutes(loop),
        _ when loop.Model.Problem.BuiltIn != BuiltIn.None => new FocusedOnNest(loop),
        _ => loop.Model.ChangesByCost ? new FocusedByCost(loop) : new Focused(loop),
    };

    public abstract void Write();
}
