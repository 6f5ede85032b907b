using static System.FormattableString;

namespace AcoGen.Routing;

/// <summary>The checked <see cref="VehicleType.LockedStops"/> of a fleet.</summary>
internal sealed class Locks
{
    private const int None = -1;

    private readonly VehicleType[] _fleet;
    private readonly Role[] _roles;
    private readonly Wording _words;

    // For each stop, the type that locks it. Empty if none locks any.
    private readonly int[] _lockers;
    private readonly int[] _partners;

    /// <exception cref="RoutingDataException">A lock makes no sense.</exception>
    public Locks(VehicleType[] fleet, Role[] roles, int[] partners, Wording words)
    {
        _fleet = fleet;
        _roles = roles;
        _words = words;
        _lockers = fleet.Any(type => type.LockedStops.Count > 0) ? [.. roles.Select(_ => None)] : [];
        _partners = [.. partners];
        for (int type = 0; type < fleet.Length; type++)
        {
            for (int call = 0; call < fleet[type].LockedStops.Count; call++)
            {
                Add(type, call);
            }
        }
    }

    public bool IsEmpty => _lockers.Length == 0;

    public bool Has(int stop) => !IsEmpty && _lockers[stop] != None;

    /// <summary>Whether a stop is a shipment's delivery that is still to be placed, after a pickup that is locked.</summary>
    public bool IsOwed(int stop) => _roles[stop] == Role.Delivery && Has(_partners[stop]) && !Has(stop);

    /// <summary>The only type that can serve a stop, if that is locked or owed.</summary>
    public int? OwnerOf(int stop) => Has(stop) ? _lockers[stop] : IsOwed(stop) ? _lockers[_partners[stop]] : null;

    /// <summary>A type's locked calls, without a reload at their end.</summary>
    public int[] CallsOf(int type) =>
        _fleet[type].LockedStops.ToArray() is var calls && calls is [.., var last] && _roles[last] == Role.Depot
        ? calls[..^1]
        : calls;

    private void Add(int type, int call)
    {
        IReadOnlyList<int> calls = _fleet[type].LockedStops;
        int stop = calls[call];
        string? fault = _fleet[type].Count != 1 ? "has locked stops, so it must be one vehicle, with a count of 1"
            : (uint)stop >= (uint)_roles.Length ? Invariant($"locks stop {stop}, but stops are numbered from 0 to {_roles.Length - 1}")
            : _roles[stop] == Role.Depot ? WhyNoReload(type, stop, followsStop: call > 0 && _roles[calls[call - 1]] != Role.Depot)
            : _lockers[stop] == type ? $"locks {_words.Stop(stop)} twice"
            : Has(stop) ? $"locks {_words.Stop(stop)}, and so does {_words.Type(_lockers[stop])}"
            : _roles[stop] == Role.Delivery && _lockers[_partners[stop]] != type
                ? $"locks the delivery at {_words.Stop(stop)} without its pickup, {_words.Stop(_partners[stop])}, before it"
            : null;
        if (fault is not null)
        {
            throw new RoutingDataException($"{_words.Type(type)} {fault}") { Type = type };
        }

        _lockers[stop] = _roles[stop] == Role.Depot ? None : type;
    }

    private string? WhyNoReload(int type, int depot, bool followsStop) =>
        !followsStop ? $"locks the depot {_words.Stop(depot)}, which can stand only after a stop, as a reload"
        : !_fleet[type].ReloadAt.Contains(depot) ? $"locks a reload at {_words.Stop(depot)}, where it may not reload"
        : null;
}
