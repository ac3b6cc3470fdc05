package org.temporalinfluence.diffusion.forward;

import it.unimi.dsi.fastutil.ints.IntList;
import org.temporalinfluence.execution.RandomStream;

/** Simulates the worlds of a word in turn. */
final class WorldByWorldSimulator implements CountingSimulator {
    private final Cascade cascade;
    private final Runnable afterWorld;
    private WordOutcome lastWord = new WordOutcome();

    WorldByWorldSimulator(Cascade cascade, Runnable afterWorld) {
        this.cascade = cascade;
        this.afterWorld = afterWorld;
    }

    @Override
    public long[] gains(int[] seeds, int worlds, long key) {
        long[] gains = new long[seeds.length];
        lastWord = new WordOutcome();
        for (int world = 0; world < worlds; world++) {
            cascade.reset(RandomStream.derive(key, world));
            for (int rank = 0; rank < seeds.length; rank++) {
                gains[rank] += cascade.add(seeds[rank]);
            }
            lastWord.addWorld(world, cascade.reached().size());
            afterWorld.run();
        }
        // One world stands for all, since a rough figure will do.
        IntList reached = cascade.reached();
        for (int i = 0; i < reached.size(); i++) {
            lastWord.addWork(worlds * cascade.work(reached.getInt(i)));
        }
        return gains;
    }

    @Override
    public WordOutcome lastWord() {
        return lastWord;
    }
}
