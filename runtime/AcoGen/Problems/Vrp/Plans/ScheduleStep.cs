namespace AcoGen.Routing;

/// <summary>A service or a break, with the window that a schedule has chosen for it.</summary>
/// <param name="Call">Where it takes place: 0 is the start of the route, and its stops count from 1.</param>
/// <param name="Closes">The latest that it should begin.</param>
internal readonly record struct ScheduleStep(int Call, double Opens, double Closes, double Duration, StepKind Kind = StepKind.Service);

internal enum StepKind
{
    Service,
    Break,
    Wait,
}
