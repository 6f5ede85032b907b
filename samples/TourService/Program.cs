// A web service that solves tours. Each run has a thread of its own, and stops when its request is cancelled.
//
//   dotnet run --project samples/TourService --urls http://127.0.0.1:5000
//   curl -N http://127.0.0.1:5000/tours/progress --json '{"cities": [[0,0], [4,0], [4,3], [0,3], [2,1]], "seconds": 2}'
using System.Runtime.CompilerServices;
using AcoGen;

WebApplication app = WebApplication.CreateSlimBuilder(args).Build();

app.MapGet("/health", () => "OK");

// Answers once, with the best tour.
app.MapPost("/tours", async (TourRequest request, CancellationToken aborted) =>
{
    if (request.Fault is { } fault)
    {
        return Results.Problem(fault, statusCode: StatusCodes.Status400BadRequest);
    }

    using var solver = new TourSolver(request.ToProblem());
    SolveResult result = await solver.SolveAsync(request.ToStop(), aborted);
    return Results.Ok(new { result.Cost, result.Solution });
});

// Sends each better tour as a server-sent event.
app.MapPost("/tours/progress", (TourRequest request, CancellationToken aborted) => request.Fault is { } fault
    ? Results.Problem(fault, statusCode: StatusCodes.Status400BadRequest)
    : Results.ServerSentEvents(Improvements(request, aborted)));

app.Run();

static async IAsyncEnumerable<ImprovedSolution> Improvements(TourRequest request, [EnumeratorCancellation] CancellationToken aborted)
{
    using var solver = new TourSolver(request.ToProblem());
    await foreach (ImprovedSolution better in solver.ImprovementsAsync(request.ToStop(), aborted))
    {
        yield return better;
    }
}

[AntColony<Tsp>(Variant.Focused)]
[LocalSearch<LinKernighan>]
internal sealed partial class TourSolver;

/// <param name="Cities">An x and a y for each.</param>
internal sealed record TourRequest(double[]?[]? Cities, double Seconds = 5)
{
    public string? Fault =>
        Cities is not { Length: >= 3 and <= 10_000 } ? "Give 3 to 10,000 cities."
        : Array.FindIndex(Cities, city => city is not [> -1e9 and < 1e9, > -1e9 and < 1e9]) is >= 0 and int bad
            ? $"cities[{bad}] must be [x, y], each between -1e9 and 1e9."
        : Seconds is not (> 0 and <= 600) ? "Give more than 0 and at most 600 seconds."
        : null;

    public Tsp ToProblem() => Tsp.FromCoordinates(Cities!.Select(city => (city![0], city[1])));

    public Stop ToStop() => Stop.AfterTime(TimeSpan.FromSeconds(Seconds));
}
