using AcoGen;

var random = new Random(1);
var cities = Enumerable.Range(0, 100).Select(_ => (random.NextDouble() * 1000, random.NextDouble() * 1000));

using var solver = new RouteSolver(Tsp.FromCoordinates(cities), new() { Seed = 1 });
var result = solver.Solve(Stop.AfterIterations(500) | Stop.AfterTime(TimeSpan.FromSeconds(2)));
Console.WriteLine(result);
Console.WriteLine(string.Join(' ', result.Solution));

[AntColony<Tsp>(Variant.MaxMinAntSystem, Ants = 25, Alpha = 1, Beta = 2, Candidates = 16)]
[UpdateRule(Depositor.IterationBest, Evaporation = 0.2, MinTrailRatio = 0.001)]
[Normalization(Invariance.Strong)]
[LocalSearch<TwoOpt>]
internal sealed partial class RouteSolver;
