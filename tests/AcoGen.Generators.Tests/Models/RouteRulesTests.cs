using static AcoGen.Generators.Tests.Models.ModelSource;

namespace AcoGen.Generators.Tests.Models;

/// <summary>Rules on routes are read and checked as a model's methods are.</summary>
internal sealed class RouteRulesTests
{
    [TestCase("ACO013", "[Cost] int [|C|](Plan plan) => 1;", "Write 'int C(RouteView route)'")]
    [TestCase("ACO013", "int N => 2; [Constraint(nameof(N))] int [|C|](RouteView r) => 1;", "Write 'int C(RouteView r, int index)'")]
    [TestCase("ACO027", "[Constraint] bool [|C|](RouteView route) => true;", "how far the rule is broken")]
    [TestCase("ACO021", "[Cost(Greatest = true)] double [|C|](RouteView route) => route.Duration;", "the costs of routes add up")]
    [TestCase("ACO021", "[Cost] int C(RouteView r) => 1; [Derives(\"X\")] void [|D|](RouteView r, Span<int> x) { }", "one route at a time")]
    public void A_method_that_is_no_rule_is_refused(string id, string members, string says) =>
        Assert.That(ExpectOne(id, Rules(members), says).Models, Is.Empty);

    [TestCase("ACO030", "int _calls; [Cost] int C(RouteView route) => [|_calls|]++;", "outlives the call")]
    [TestCase("ACO030", "RouteView? _last; [Cost] int C(RouteView r) { [|_last|] = r; return 1; }", "keeps the route")]
    [TestCase("ACO015", "[Cost] int C(RouteView route) => [|new int[route.Type]|].Length;", "allocates")]
    public void A_rule_that_keeps_state_or_allocates_is_warned_of(string id, string members, string says) =>
        Assert.That(ExpectOne(id, Rules(members), says).Models, Is.Not.Empty);

    [Test]
    public void The_generated_names_hide_no_parameter() => Assert.That(
        Build.Of(Using + """
            partial class R(int terms, int first, int[] second) : RouteRules
            {
                [Cost(nameof(terms), nameof(first))] decimal C(RouteView route, int a, int b) => a + b;
                [Constraint(nameof(second))] static long D(RouteView route, int a) => a;
            }
            """).Report,
        Is.Empty);

    private static string Rules(string members) => Using + $"partial class R : RouteRules {{ {members} }}";
}
