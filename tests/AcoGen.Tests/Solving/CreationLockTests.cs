using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Solving;

// The whole process shares the lock, so another test's solvers could make these islands give up waiting.
[NonParallelizable]
internal sealed class CreationLockTests
{
    [Test]
    public void Islands_create_their_solvers_one_at_a_time()
    {
        // A stall of the machine can outlast the wait, so there are several tries. Without the lock, each of them has an overlap.
        Assert.That(Enumerable.Range(0, 5).Any(_ => !HasOverlap()));

        static bool HasOverlap()
        {
            int inside = 0;
            bool hasOverlap = false;
            Solve(() =>
            {
                Interlocked.Increment(ref inside);
                Thread.Sleep(50);
                if (Interlocked.Decrement(ref inside) > 0)
                {
                    hasOverlap = true;
                }
            });
            return hasOverlap;
        }
    }

    [Test]
    public void Factories_that_wait_for_each_other_still_finish()
    {
        using var meeting = new Barrier(2);
        int met = 0;
        Solve(() => Interlocked.Add(ref met, meeting.SignalAndWait(TimeSpan.FromSeconds(20)) ? 1 : 0));

        Assert.That(met, Is.EqualTo(2));
    }

    private static void Solve(Action whileCreating) => Islands.Solve(
        seed =>
        {
            whileCreating();
            return new OnTours.As(Examples.Points(8), new() { Seed = seed });
        },
        new() { Count = 2, Threads = 2 }, Stop.AfterIterations(1));
}
