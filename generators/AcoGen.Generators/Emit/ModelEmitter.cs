using AcoGen.Generators.Model;

namespace AcoGen.Generators.Emit;

/// <summary>Writes the file for one model: the list of its decisions and methods, and the loop that calls the methods.</summary>
internal static class ModelEmitter
{
    private static readonly string[] LoopVariables = ["terms", "plan", "method", "_"];
    private static readonly string[] SpareIndexNames = ["first", "second"];

    public static string Emit(ModelPart model) => PartEmitter.Emit(model.Type, model.Suppressions, "model", code =>
    {
        if (model.Suppressions.HasError)
        {
            code.Line("#pragma warning disable CS0809 // The overrides are obsolete only so that they may name what is.");
        }

        using (code.Block($"partial class {model.Type.Name}{model.Type.TypeParameters}"))
        {
            WriteDescription(model, code);
            if (model.IsOnRoutes)
            {
                WriteRouteEvaluation(model, code);
            }
            else
            {
                WriteEvaluation(model, code);
            }
        }
    });

    private static void WriteDescription(ModelPart model, CodeWriter code)
    {
        string description = FreeName("description", model);
        string summary = $"Lists the {(model.IsOnRoutes ? "rules" : "model's decisions and methods")} for the runtime.";
        using (OpenOverride(model, summary, $"DescribeModel({Loop.Services}.ModelDescription {description})", code))
        {
            if (!model.IsOnRoutes)
            {
                code.Comment("A solution holds the decisions in this order.");
            }

            foreach (var decision in model.Decisions)
            {
                code.Line($"{description}.Decision(\"{decision.Name}\", {decision.Expression});");
            }

            code.Comment("The methods are numbered from 0 in this order. Each has a term for every value of its indexes.");
            foreach (var method in model.Methods)
            {
                var arguments = method.Output is { } output ? [output] : method.Indexes.Select(index => index.Count);
                code.Line($"{description}.{method.Role}({string.Join(", ", arguments.Prepend($"\"{method.Name}\""))});");
            }
        }
    }

    private static void WriteEvaluation(ModelPart model, CodeWriter code)
    {
        string summary = "Evaluates the queued terms. After a change, they are those that read something that changed.";
        using (OpenOverride(model, summary, $"EvaluateTerms({Loop.Services}.PendingTerms terms)", code))
        {
            code.Comment("The plan notes what each call reads, which tells the runtime when to queue that term again.");
            code.Line("var plan = terms.Plan;");
            using (code.Block("while (terms.NextMethod(out int method))"))
            using (code.Block("switch (method)"))
            {
                for (int number = 0; number < model.Methods.Count; number++)
                {
                    WriteCase(number, model.Methods[number], code);
                }
            }
        }
    }

    private static void WriteRouteEvaluation(ModelPart model, CodeWriter code)
    {
        string terms = FreeName("terms", model), summary = "Evaluates every term of one route that the search tries.";
        using (OpenOverride(model, summary, $"EvaluateTerms({Loop.Services}.RouteEvaluation {terms})", code))
        {
            foreach (var (method, number) in model.Methods.Select((method, number) => (method, number)))
            {
                string[] indexes = [.. SpareIndexNames.Take(method.Indexes.Count).Select(name => FreeName(name, model))];
                var loops = indexes.Zip(method.Indexes, (name, index) => $"for (int {name} = 0; {name} < {index.Count}; {name}++)");
                var scopes = new Stack<CodeWriter.Scope>(loops.Select(loop => code.Block(loop)));
                code.Line($"{terms}.{HandIn(method)}({number}, {Call(method, $"{terms}.Route", indexes)});");
                foreach (var scope in scopes)
                {
                    scope.Dispose();
                }
            }
        }
    }

    private static string HandIn(MethodEntry method) => method.Role == MethodRole.Constraint ? "Breach" : "Cost";

    private static string Call(MethodEntry method, string plan, string[] indexes) =>
        $"{(method.ReturnsDecimal ? "(double)" : "")}{method.Callee}({string.Join(", ", indexes.Prepend(plan))})";

    private static void WriteCase(int number, MethodEntry method, CodeWriter code)
    {
        string[] indexes = IndexNames(method);
        code.Comment(Purpose(method));
        using (code.Indented($"case {number}:"))
        {
            using (code.Block($"while (terms.Next({string.Join(", ", indexes.Select(index => "out int " + index))}))"))
            {
                if (method.Role == MethodRole.Derivation)
                {
                    code.Line($"{method.Callee}(plan, terms.Output({method.Output}));");
                    code.Line("terms.Derived();");
                }
                else
                {
                    code.Line($"terms.{HandIn(method)}({Call(method, "plan", indexes)});");
                }
            }

            code.Line("break;");
        }
    }

    private static string Purpose(MethodEntry method) => method.Role switch
    {
        MethodRole.Derivation => $"{method.Name} works out derived values. The terms that read a changed one are queued after it.",
        MethodRole.Constraint => $"{method.Name} is a constraint. A trial ends as soon as its breaches rule the change out.",
        MethodRole.Greatest => $"{method.Name} is a cost, of which only the greatest term counts.",
        _ => method.Indexes.Count == 0 ? $"{method.Name} is a cost." : $"{method.Name} is a cost, whose terms add up.",
    };

    private static CodeWriter.Scope OpenOverride(ModelPart model, string summary, string signature, CodeWriter code)
    {
        code.Line($"/// <summary>{summary}</summary>");
        if (model.Suppressions.HasError)
        {
            code.Line("[global::System.Obsolete]");
        }

        return code.Block($"protected sealed override void {signature}");
    }

    /// <summary>The names that the user gave the indexes, unless the loop needs one of them itself.</summary>
    private static string[] IndexNames(MethodEntry method) => method.Indexes.Any(index => LoopVariables.Contains(index.Name.TrimStart('@')))
        ? [.. SpareIndexNames.Take(method.Indexes.Count)]
        : [.. method.Indexes.Select(index => index.Name)];

    // A primary constructor's parameter has no receiver, so a variable of the same name would hide it.
    private static string FreeName(string name, ModelPart model)
    {
        var roots = model.Decisions.Select(decision => decision.Expression)
            .Concat(model.Methods.SelectMany(method => method.Indexes).Select(index => index.Count))
            .Select(expression => expression.Split('.', '!')[0]).ToList();
        while (roots.Contains(name))
        {
            name += "_";
        }

        return name;
    }
}
