package org.temporalinfluence.acceptance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;

/** A real network in 20 equal snapshots, of which the last five are forecast. */
public final class FutureCase {
    public static final int SNAPSHOTS = 20;
    public static final int FOLDS = 5;
    public static final int SEEDS = 20;
    /** The email networks fall silent for months after that. */
    private static final int EMAIL_SECONDS = 520 * 86_400;

    public final Contacts contacts;
    /** With the contacts' places within their snapshots, as in a projection. */
    public final TemporalGraph graph;

    private final RealNetwork.Sliced sliced;
    private final boolean isEmail;
    private final FutureFolds folds;

    public FutureCase(RealNetwork network) {
        isEmail = isEmail(network);
        sliced = network.cutEvery(1);
        folds = new FutureFolds(inUse(network, sliced.contacts()), SNAPSHOTS);
        contacts = folds.contacts;
        graph = folds.graph;
    }

    /** The period of the network that is forecast. */
    public static Contacts inUse(RealNetwork network, Contacts bySecond) {
        return isEmail(network) ? bySecond.before(EMAIL_SECONDS) : bySecond;
    }

    private static boolean isEmail(RealNetwork network) {
        return network == RealNetwork.EMAIL_EU || network == RealNetwork.DEPT3;
    }

    public Map<String, Object> projection() {
        Map<String, Object> keys =
                new HashMap<>(Map.of("timeProperty", "at", "timeUnit", "SECONDS", "snapshotCount", SNAPSHOTS));
        keys.putAll(isEmail ? Map.of("from", 0, "to", (long) EMAIL_SECONDS) : Map.of());
        return keys;
    }

    /** The plain simulator's score of a backtest's seeds, in percent of hindsight's, and its mean average precision. */
    public record Score(double share, double averagePrecision) {}

    public Score backtest(LoadedNetwork loaded, Predictor predictor, long randomSeed) {
        Map<String, Object> row = loaded.single(
                """
    CALL influence.future.backtest('g', $keys) YIELD seeds AS chosen, averagePrecision
    RETURN collect([seed IN chosen | seed.name]) AS names, avg(averagePrecision) AS precision
    """,
                Map.of("seedSetSize", SEEDS, "folds", FOLDS, "predictor", predictor.name(), "randomSeed", randomSeed));
        List<?> names = (List<?>) row.get("names");
        double share = folds.share(snapshot -> sliced.numbersOf(((List<?>) names.get(snapshot - SNAPSHOTS + FOLDS))
                .stream().map(String.class::cast).toList()));
        return new Score(share, (double) row.get("precision"));
    }
}
