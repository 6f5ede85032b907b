using System.Runtime.InteropServices;

namespace AcoGen.Tours;

/// <summary>A neighbour in the tour, and the length of the edge to it, taken in the tour's direction.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct Link(int City, double Length);
