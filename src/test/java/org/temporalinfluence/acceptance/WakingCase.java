package org.temporalinfluence.acceptance;

import java.util.HashMap;
import java.util.Map;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.reference.Estimate;
import org.temporalinfluence.reference.PlainWaking;

/** cpSI-R on a real network, with the best spread known under {@code REFRESH}. */
public enum WakingCase {
    COLLEGE_MSG(RealNetwork.COLLEGE_MSG, 86_400, false, 0.03, 30, 20, 234.7),
    SFHH(RealNetwork.SFHH, 20, true, 0.03, 180, 10, 159.4),
    WORKPLACE(RealNetwork.WORKPLACE, 20, true, 0.01, 4320, 10, 74.0);

    public final RealNetwork network;
    public final double bestKnown;
    private final int seconds;
    private final boolean undirected;
    private final double probability;
    private final int window;
    private final int seeds;

    WakingCase(
            RealNetwork network,
            int seconds,
            boolean undirected,
            double probability,
            int window,
            int seeds,
            double bestKnown) {
        this.network = network;
        this.seconds = seconds;
        this.undirected = undirected;
        this.probability = probability;
        this.window = window;
        this.seeds = seeds;
        this.bestKnown = bestKnown;
    }

    /** With each snapshot cut into {@code parts}, here and in {@link #keys}. */
    public Map<String, Object> projection(int parts) {
        return Map.of(
                "timeProperty",
                "at",
                "snapshotDuration",
                seconds / parts,
                "orientation",
                undirected ? "UNDIRECTED" : "NATURAL");
    }

    public Map<String, Object> keys(int parts, Map<String, Object> more) {
        Map<String, Object> keys = new HashMap<>(
                Map.of("seedSetSize", seeds, "propagationProbability", probability, "activeWindow", window * parts));
        keys.putAll(more);
        return keys;
    }

    /** The plain simulator's score of a row's seeds, to a standard error that is this share of it. */
    public double score(Map<String, Object> row, Waking.Rule rule, double error) {
        RealNetwork.Sliced sliced = network.cutEvery(seconds);
        PlainWaking plain = new PlainWaking(
                undirected ? sliced.contacts().undirected() : sliced.contacts(),
                new Waking(new Probability.Constant(probability), 0.5, 0, window, 0, rule));
        return Estimate.toWithin(error, plain.runsOf(sliced.numbersOf(LoadedNetwork.seedNames(row)), 0));
    }
}
