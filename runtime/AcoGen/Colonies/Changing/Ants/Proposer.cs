using System.Runtime.CompilerServices;

namespace AcoGen.Colonies;

/// <summary>Draws a change of the source for each ant that a worker takes, from that ant's own random numbers.</summary>
internal sealed class Proposer(ChangingState state, AntQueue queue, Interruption interruption)
{
    // Where so many draws in a row change nothing, there is probably nothing to change.
    private const int Draws = 32;
    private const int DrawsOfOneRecipe = 4;
    private const int AntsOfOneRecipe = 8;

    // Where most changes pay a penalty, the operators that seem to pay only move what is free to move, and broken rules stay broken. So
    // the first share of the ants takes a blind operator. Of the changes to two variables, the second share is local.
    private const float BlindShare = 0.5f;
    private const float LocalShare = 0.7f;

    private readonly ChangeRecipe[] _recipes = new ChangeRecipe[((state.Trials.Length - 1) / AntsOfOneRecipe) + 1];
    private RandomStream _iteration;

    public ChangingState State => state;

    public Interruption Interruption => interruption;

    /// <summary>Whether the deltas and prefixes are to be checked against the full cost.</summary>
    public bool IsChecked { get; set; }

    public ref readonly RandomStream Iteration => ref _iteration;

    public void BeginIteration(RandomStream iteration)
    {
        _iteration = iteration;
        RandomStream random = iteration.Branch(-1);
        foreach (ref ChangeRecipe recipe in _recipes.AsSpan())
        {
            recipe = DrawRecipe(ref random);
        }
    }

    /// <summary>Claims an ant that has not finished, and draws its change. Returns its number, or -1 if there is none left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Take(out RandomStream random)
    {
        while (queue.TryClaim(out int ant))
        {
            ref Trial trial = ref state.Trials[ant];
            if (!double.IsNaN(trial.Cost))
            {
                continue;
            }

            random = _iteration.Branch(ant);
            ChangeRecipe recipe = _recipes[(uint)ant / AntsOfOneRecipe];
            Change change = state.Neighbourhood.Propose(recipe, ref random);
            for (int draw = 1; change.Kind == ChangeKind.None && draw < Draws; draw++)
            {
                recipe = draw % DrawsOfOneRecipe == 0 ? DrawRecipe(ref random) : recipe;
                change = state.Neighbourhood.Propose(recipe, ref random);
            }

            trial.Change = change;
            trial.Operator = recipe.Operator;
            trial.Work = 1;
            trial.Length = state.Source.Length;
            return ant;
        }

        random = default;
        return -1;
    }

    private ChangeRecipe DrawRecipe(ref RandomStream random)
    {
        bool hasPenalties = state.Schedule.SpansPenalties;
        byte chosen = hasPenalties && random.NextSingle() < BlindShare
            ? state.Operators.DrawEvenly(state.Neighbourhood.BlindOperators, ref random)
            : state.Operators.Draw(ref random);
        return new(
            chosen, state.Neighbourhood.DrawGuide(ref random), (sbyte)((2 * random.NextInt(2)) - 1),
            IsLocal: hasPenalties && random.NextSingle() < LocalShare);
    }
}
