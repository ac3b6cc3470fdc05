package org.temporalinfluence.diffusion.wake;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.model.WordOutcome;
import org.temporalinfluence.diffusion.model.WorldByWorldSimulator;
import org.temporalinfluence.execution.RandomStream;

/**
 * Measures seeds under the rule {@code ORIGINAL}, where a score needs a whole cascade for each seed. Those cascades run
 * side by side as {@link OriginalVariants}. Not thread-safe.
 */
final class OriginalSimulator implements CountingSimulator {
    private final OriginalVariants variants;
    private final OriginalCascade whole;
    private final WakeCurves curves;
    private final Runnable afterWorld;
    private WordOutcome lastWord = new WordOutcome();
    private BooleanSupplier isOverdue = () -> false;

    OriginalSimulator(WakeModel model, WakeCurves curves, Runnable afterWorld) {
        variants = new OriginalVariants(model);
        whole = new OriginalCascade(model);
        this.curves = curves;
        this.afterWorld = afterWorld;
    }

    @Override
    public long[] gains(int[] seeds, int worlds, long key) {
        List<OriginalVariants.Seeds> groups =
                OriginalVariants.Seeds.inGroups(IntStream.range(1, Math.max(1, seeds.length))
                        .mapToObj(count -> Arrays.copyOf(seeds, count))
                        .toList());
        long[] gains = new long[seeds.length];
        lastWord = new WordOutcome();
        for (int world = 0; world < worlds && (world == 0 || !isOverdue.getAsBoolean()); world++) {
            long worldKey = RandomStream.derive(key, world);
            int rank = 0;
            for (OriginalVariants.Seeds group : groups) {
                for (long spread : variants.spreads(group, curves.values(), worldKey)) {
                    gains[rank++] += spread;
                    gains[rank] -= spread;
                }
            }
            whole.reset(worldKey);
            whole.addAll(seeds);
            whole.addTo(curves);
            long spread = curves.values().unitsOf(whole.reached(), 0);
            if (seeds.length > 0) {
                gains[rank] += spread;
            }
            lastWord.addWorld(spread);
            lastWord.addWork((1 + groups.size()) * whole.work());
            afterWorld.run();
        }
        return gains;
    }

    @Override
    public WordOutcome total(int[] seeds, long key) {
        WorldByWorldSimulator wholeOnly = new WorldByWorldSimulator(whole, curves.values(), afterWorld);
        wholeOnly.endWordsWhen(isOverdue);
        return wholeOnly.total(seeds, key);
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
