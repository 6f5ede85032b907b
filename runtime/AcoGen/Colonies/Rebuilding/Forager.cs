namespace AcoGen.Colonies;

/// <summary>One ant of an iteration: what it was sent to do, and what it brought back.</summary>
internal sealed class Forager(int size)
{
    public int[] Solution { get; } = new int[size];

    public double Value { get; set; } = double.PositiveInfinity;

    public int Tactic { get; set; }

    public int Depth { get; set; }

    public double Work { get; set; }

    /// <summary>Whether it need not be sent again if its iteration is interrupted.</summary>
    public bool IsBack { get; set; }
}
