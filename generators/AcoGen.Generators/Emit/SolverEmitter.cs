using AcoGen.Generators.Model;

namespace AcoGen.Generators.Emit;

internal static class SolverEmitter
{
    public static string Emit(SolverModel model) => $"// {model.Type.FullName}";
}
