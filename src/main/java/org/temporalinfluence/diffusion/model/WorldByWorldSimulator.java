package org.temporalinfluence.diffusion.model;

import java.util.function.BooleanSupplier;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;

/**
 * Makes a simulator of any {@link Cascade}, by running it in the worlds of a word in turn. These worlds are independent
 * of each other.
 */
public final class WorldByWorldSimulator implements CountingSimulator {
    private final Cascade cascade;
    private final NodeWeights values;
    private final Runnable afterWorld;
    private WordOutcome lastWord = new WordOutcome();
    private BooleanSupplier isOverdue = () -> false;

    /** Calls {@code afterWorld} while the cascade still holds each world's result. */
    public WorldByWorldSimulator(Cascade cascade, NodeWeights values, Runnable afterWorld) {
        this.values = values;
        this.cascade = cascade;
        this.afterWorld = afterWorld;
    }

    @Override
    public long[] gains(int[] seeds, int worlds, long key) {
        long[] gains = new long[seeds.length];
        lastWord = new WordOutcome();
        for (int world = 0; world < worlds && (world == 0 || !isOverdue.getAsBoolean()); world++) {
            cascade.reset(RandomStream.derive(key, world));
            long reached = 0;
            for (int rank = 0; rank < seeds.length; rank++) {
                int known = cascade.reached().size();
                cascade.add(seeds[rank]);
                long gain = values.unitsOf(cascade.reached(), known);
                gains[rank] += gain;
                reached += gain;
            }
            lastWord.addWorld(reached);
            afterWorld.run();
        }
        // One world stands for all, since a rough figure will do.
        lastWord.addWork(lastWord.worlds() * cascade.work());
        return gains;
    }

    @Override
    public WordOutcome total(int[] seeds, long key) {
        WordOutcome word = new WordOutcome();
        for (int world = 0; world < LiveEdgeWorlds.PER_WORD && (world == 0 || !isOverdue.getAsBoolean()); world++) {
            cascade.reset(RandomStream.derive(key, world));
            cascade.addAll(seeds);
            word.addWorld(values.unitsOf(cascade.reached(), 0));
            afterWorld.run();
        }
        word.addWork(word.worlds() * cascade.work());
        return word;
    }

    @Override
    public void endWordsWhen(BooleanSupplier condition) {
        isOverdue = condition;
    }

    @Override
    public WordOutcome lastWord() {
        return lastWord;
    }
}
