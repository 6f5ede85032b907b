using Orleans.Storage;

namespace AcoGen.Orleans.Workers;

internal static class Storage
{
    /// <summary>Clears a state if it was ever written. Some providers would otherwise make a record to mark it as cleared.</summary>
    public static Task EraseAsync<T>(this IPersistentState<T> state) => state.RecordExists ? state.ClearStateAsync() : Task.CompletedTask;

    /// <summary>Writes a state, or returns false if the record that was to be replaced has vanished, as a cache's may.</summary>
    public static async Task<bool> TryOverwriteAsync<T>(this IPersistentState<T> state)
    {
        try
        {
            await state.WriteStateAsync();
            return true;
        }
        catch (InconsistentStateException)
        {
            // A record that is still there was written by another activation, which a retry settles.
            await state.ReadStateAsync();
            if (state.RecordExists)
            {
                throw;
            }

            return false;
        }
    }
}
