package org.temporalinfluence.neo4j.keys;

import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.future.FutureResult;
import org.temporalinfluence.solver.future.FutureSettings;
import org.temporalinfluence.solver.future.FutureSolver;
import org.temporalinfluence.solver.spread.SpreadSettings;

/** Reads the keys of {@code influence.future}. */
public final class FutureKeys extends SolverKeys<FutureResult> {
    /** Tuning: each fold takes a forecast of its own, and more of them leave less to chance. */
    private static final int DEFAULT_FOLDS = 5;

    public FutureKeys() {
        super("future", "predictor", "linkThreshold", "topN", "writeRelationshipType", "folds");
    }

    @Override
    public Configured<FutureResult> configure(ConfigReader config, CallMode mode) {
        if (!mode.isAboutLinks()) {
            config.forbid(mode.inThisMode() + ", only in `links.stream` and `links.write`", "topN");
        }
        config.forbid(mode.onlyIn(CallMode.LINKS_WRITE), "writeRelationshipType");
        config.forbid(mode.onlyIn(CallMode.BACKTEST), "folds");
        SpreadSettings spread = mode.isAboutLinks()
                ? new SpreadSettings(
                        Diffusion.DEFAULT, SpreadSettings.Algorithm.RIS, CommonKeys.accuracy(config, mode.inThisMode()))
                : SpreadKeys.settings(config, mode);
        FutureSettings settings = new FutureSettings(
                spread.diffusion(),
                config.choice("predictor", Predictor.LEARNED),
                config.orNull("linkThreshold", Setting::probability),
                spread.algorithm(),
                spread.accuracy());
        return new Configured<>(
                new FutureSolver(settings),
                SolverNeeds.of(spread.diffusion().probability()).andTime("`influence.future`"),
                spread.accuracy());
    }

    /** Most candidates are very unlikely, and writing them all would flood the database. */
    public static int topNToWrite(ConfigReader config) {
        return config.has("linkThreshold")
                ? CommonKeys.topN(config)
                : config.required(
                        "topN", Setting::positiveInteger, "how many links to write, unless there is a `linkThreshold`");
    }

    public static String relationshipType(ConfigReader config) {
        return config.required("writeRelationshipType", Setting::name, "the type of the links to write");
    }

    public static int folds(ConfigReader config) {
        return config.withDefault("folds", Setting::positiveInteger, DEFAULT_FOLDS);
    }
}
