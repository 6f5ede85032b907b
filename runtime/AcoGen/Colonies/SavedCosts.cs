namespace AcoGen.Colonies;

/// <summary>Checks that a checkpoint's solutions have their saved costs, which tells instances apart where no fingerprint does.</summary>
internal static class SavedCosts
{
    // A cost may have been added up in another order, or from deltas.
    private const double Rounding = 1e-9;

    // A running sum over costs of very different sizes may have drifted this far, as release 2's did.
    private const double Drift = 0.01;

    // A cost that gives one value this many times in a row is taken to be free of noise.
    private const int Repeats = 32;

    /// <summary>Returns the state, with the true costs in place of any that have drifted.</summary>
    /// <param name="isKnown">Whether a fingerprint has shown that this is the instance that was saved.</param>
    /// <exception cref="InvalidDataException">A solution is none here, or has another cost.</exception>
    public static RunState Check(RunState state, Colony colony, bool isKnown)
    {
        // A cost near 0 may be the difference of far larger terms.
        double leastScale = colony.IsSigned && double.IsFinite(state.ReferenceValue) ? Math.Abs(state.ReferenceValue) : 0;
        return state with
        {
            Best = Checked(state.Best),
            Current = Checked(state.Current),
            Provisional = Checked(state.Provisional),
            Offers = [.. state.Offers.Select(Checked)],
        };

        SavedSolution Checked(SavedSolution saved)
        {
            if (saved.Nodes.Length == 0 && double.IsInfinity(saved.Value))
            {
                return saved;
            }

            if (colony.WhyNotSolution(saved.Nodes) is { } reason)
            {
                throw new InvalidDataException($"it was saved for another instance, since one of its solutions is none here: {reason}");
            }

            double cost = colony.ValueOf(saved.Nodes), difference = Math.Abs(cost - saved.Value);
            if (cost == saved.Value || difference < Rounding * Math.Max(Math.Abs(cost), leastScale)
                || (!double.IsNaN(saved.Value) && IsNoisy(saved.Nodes, cost)))
            {
                return saved;
            }

            if (colony.SavesRunningCosts && double.IsFinite(difference) && (isKnown || difference < Drift * cost))
            {
                return new(saved.Nodes, cost);
            }

            string here = double.IsFinite(cost) ? FormattableString.Invariant($"costs {cost} here") : "is not feasible here";
            throw new InvalidDataException(FormattableString.Invariant(
                $"a solution that was saved at {saved.Value} {here}, so this is another instance, or its Cost has changed"));
        }

        bool IsNoisy(int[] nodes, double cost) => Enumerable.Range(0, Repeats).Any(_ => colony.ValueOf(nodes) != cost);
    }
}
