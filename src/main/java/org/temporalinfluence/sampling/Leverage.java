package org.temporalinfluence.sampling;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.CascadeRange;
import org.temporalinfluence.diffusion.Network;
import org.temporalinfluence.diffusion.SampleSpace;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;

/**
 * The most that one random event can move a cascade by, in nodes. However rare an arc is and however deep it lies, it only
 * decides whether its target turns active, and that is worth no more than the target's spread as a lone seed. A few hundred
 * reverse samples find a node with a large one, where a million cascades could miss it. Not thread-safe.
 */
public final class Leverage {
    private final LargestGain alone;
    private final @Nullable LargestGain besideSeeds;

    private Leverage(LargestGain alone, @Nullable LargestGain besideSeeds) {
        this.alone = alone;
        this.besideSeeds = besideSeeds;
    }

    /**
     * For any model.
     *
     * @param ceiling a bound that needs no samples, which is 0 if all cascades are the same size
     * @param spaces is asked only if samples are needed
     */
    public static Leverage of(int ceiling, Supplier<SampleSpace> spaces, long key, Execution execution) {
        return new Leverage(new LargestGain(ceiling, spaces, new int[0], key, execution), null);
    }

    /** For plain cascades from these seeds, whose range is given. */
    public static Leverage of(Network network, int[] seeds, CascadeRange range, long key, Execution execution) {
        @Nullable SampleSpace[] built = new SampleSpace[1];
        Supplier<SampleSpace> spaces =
                () -> built[0] = Objects.requireNonNullElseGet(built[0], () -> SampleSpace.of(network));
        return new Leverage(
                new LargestGain(range.width(), spaces, new int[0], key, execution),
                new LargestGain(range.width(), spaces, seeds, RandomStream.derive(key, -1), execution));
    }

    /**
     * A bound for the events that have gone unseen, which fails with probability e^−logRisk.
     *
     * <p>Where the seeds all but surely set off a giant cascade, that is every node's lone spread, and the only large event is to
     * lose it. But a part of s nodes that is lost with chance q gives one of them a gain of q × s beside the seeds, and a spread
     * has room for only spread / s such parts. So if no gain exceeds g, losses matter no more than an event of √(g × room) does.
     *
     * @param room the spread, divided by the highest chance that an unseen event could have
     */
    double atMost(double room, double logRisk) {
        double lone = alone.atMost(logRisk);
        if (besideSeeds == null) {
            return lone;
        }
        double gain = besideSeeds.atMost(logRisk);
        return Math.min(lone, Math.max(gain, Math.sqrt(gain * room)));
    }

    /** Samples until the bound is {@code lowEnough}, unless that would take more than {@code mostWork} or cannot be done. */
    void tighten(double lowEnough, double room, double logRisk, double mostWork) {
        if (atMost(room, logRisk) > lowEnough) {
            alone.tighten(lowEnough, logRisk, mostWork);
        }
        double lowEnoughGain = lowEnough * lowEnough / room;
        if (besideSeeds != null && atMost(room, logRisk) > lowEnough && lowEnoughGain > 1) {
            besideSeeds.tighten(lowEnoughGain, logRisk, mostWork);
        }
    }
}
