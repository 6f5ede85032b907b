using AcoGen;
using JobOrder;

var random = new Random(1);
double[] hours = [.. Enumerable.Range(0, 15).Select(_ => random.Next(1, 9))];
double[] deadlines = [.. hours.Select(duration => duration + random.Next(45))];
var jobs = new Jobs(hours, deadlines);

using var solver = new JobSolver(jobs);
SolveResult result = solver.Solve(Stop.AfterIterations(1000));

Console.WriteLine($"As they came, the jobs are {jobs.Cost([.. Enumerable.Range(0, jobs.Size)])} hours late in all.");
Console.WriteLine($"In the order {string.Join(' ', result.Solution)}, they are {result.Cost} hours late.");
Console.WriteLine(result);
