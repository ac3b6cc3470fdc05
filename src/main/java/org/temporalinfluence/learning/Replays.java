package org.temporalinfluence.learning;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import org.temporalinfluence.learning.tries.Tries;

/** Runs {@link Replay}s on all threads, and keeps their arrays for the next time. */
final class Replays {
    /** Tuning: a rule that sets off giant cascades is found out after so few items. */
    private static final int FIRST_BATCH = 8;

    /** Tuning: an item may take this many times its share of the work, as some are far larger than others. */
    private static final int LEEWAY = 8;

    /** Tuning: for a tiny log. */
    private static final int MOST_WORLDS = 1024;

    final Tries tries;
    private final Queue<Replay> idle = new ConcurrentLinkedQueue<>();

    Replays(Tries tries) {
        this.tries = tries;
    }

    /** As many worlds as bring about so many {@code activations} in all, if the rule is about right. */
    static Replay.Effort effort(long activations, long items, long adoptions, int fewestWorlds, long key) {
        int worlds = (int) Math.max(fewestWorlds, Math.min(MOST_WORLDS, activations / adoptions));
        return new Replay.Effort(worlds, adoptions * worlds * LEEWAY / items, key);
    }

    /** Works through the indexes in batches that double, until so many {@code suffice}. Returns how many it did. */
    int forEach(int count, IntPredicate suffice, ObjIntConsumer<Replay> task) {
        int done = 0;
        while (done < count && (done == 0 || !suffice.test(done))) {
            int first = done;
            done = (int) Math.min(count, Math.max(FIRST_BATCH, 2L * done));
            tries.execution().run(done - first, () -> index -> {
                Replay replay = Objects.requireNonNullElseGet(idle.poll(), () -> new Replay(tries));
                task.accept(replay, first + index);
                idle.add(replay);
            });
        }
        return done;
    }
}
