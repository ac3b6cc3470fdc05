package org.temporalinfluence.neo4j.keys;

import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.ValueType;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.future.FutureResult;
import org.temporalinfluence.solver.future.FutureSettings;
import org.temporalinfluence.solver.future.FutureSolver;
import org.temporalinfluence.solver.spread.SpreadSettings;

/** The keys of {@code influence.future}. */
public final class FutureKeys extends SolverKeys<FutureResult> {
    /** Tuning: each fold takes a forecast of its own, and more of them leave less to chance. */
    private static final int DEFAULT_FOLDS = 5;

    private static final Key<Predictor> PREDICTOR = Key.choice(
            "predictor",
            Predictor.LEARNED,
            "How the next snapshot's links are forecast. 'LEARNED' and 'SEAL' train small neural networks, 'RECENCY'"
                    + " counts recent contacts, and 'LAST_SNAPSHOT' repeats the last snapshot.");

    private static final Key<Double> LINK_THRESHOLD = Key.optional(
            "linkThreshold",
            ValueType.PROBABILITY,
            "Takes the links that are at least this likely as certain, and drops all others.");

    public static final Key<Integer> FOLDS = Key.withDefault(
                    "folds", ValueType.COUNT, DEFAULT_FOLDS, "How many of the last snapshots to forecast and score.")
            .onlyIn(CallMode.BACKTEST);

    private static final Key<Integer> TOP_N = Key.required(
                    "topN",
                    ValueType.COUNT,
                    "how many links to write, unless there is a `linkThreshold`",
                    "How many of the likeliest links to list or write. Writing needs this or a `linkThreshold`.")
            .shownAs("all")
            .onlyIn(CallMode.LINKS_STREAM, CallMode.LINKS_WRITE);

    public static final Key<String> RELATIONSHIP_TYPE = Key.required(
                    "writeRelationshipType",
                    ValueType.NAME,
                    "the type of the links to write",
                    "The type of the relationships to write. It may not be one that the projection names.")
            .onlyIn(CallMode.LINKS_WRITE);

    public FutureKeys() {
        super(
                "future",
                CampaignKeys.TARGET_SPREAD,
                PREDICTOR,
                LINK_THRESHOLD,
                FOLDS,
                TOP_N,
                RELATIONSHIP_TYPE,
                SpreadKeys.ALGORITHM);
    }

    @Override
    public Configured<FutureResult> configure(ConfigReader config, CallMode mode) {
        SpreadSettings spread = SpreadKeys.settings(config);
        FutureSettings settings = new FutureSettings(
                spread.diffusion(),
                config.get(PREDICTOR),
                config.orNull(LINK_THRESHOLD),
                spread.algorithm(),
                spread.accuracy());
        return new Configured<>(
                new FutureSolver(settings),
                SolverNeeds.of(spread.diffusion().probability()).andTime("`influence.future`"),
                spread.accuracy());
    }

    public static int topN(ConfigReader config) {
        return config.optional(TOP_N).orElse(Integer.MAX_VALUE);
    }

    /** Most candidates are very unlikely, and writing them all would flood the database. */
    public static int topNToWrite(ConfigReader config) {
        return config.has(LINK_THRESHOLD) ? topN(config) : config.get(TOP_N);
    }
}
