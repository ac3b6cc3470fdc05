package org.temporalinfluence.neo4j.keys;

import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.persistence.DurationRule;
import org.temporalinfluence.solver.persistence.PersistenceResult;
import org.temporalinfluence.solver.persistence.PersistenceSettings;
import org.temporalinfluence.solver.persistence.PersistenceSolver;
import org.temporalinfluence.solver.persistence.Search;
import org.temporalinfluence.solver.persistence.Threshold;

/** Reads the keys of {@code influence.persistence}. */
public final class PersistenceKeys extends SolverKeys<PersistenceResult> {
    /** The shortest run that is more than a single snapshot. */
    private static final int DEFAULT_MIN_DURATION = 2;

    public PersistenceKeys() {
        super("persistence", "coverage", "minSpread", "coverageOf", "minDuration", "window", "estimator", "effort");
    }

    @Override
    public String targetKey() {
        return CampaignKeys.TARGET_PERSISTENCE;
    }

    @Override
    public Configured<PersistenceResult> configure(ConfigReader config, CallMode mode) {
        int minDuration = config.withDefault("minDuration", Setting::positiveInteger, DEFAULT_MIN_DURATION);
        DurationRule rule =
                new DurationRule(minDuration, config.withDefault("window", Setting::positiveInteger, minDuration));
        Search.Algorithm algorithm = mode.algorithm(config, Search.DEFAULT.algorithm(), Search.Algorithm::support);
        String whyNoSamples = mode.whyIgnored(algorithm, algorithm.drawsSamples());
        String whyNoEffort = mode.whyIgnored(algorithm, algorithm.searchesLocally());
        config.forbid(whyNoSamples, "estimator");
        double effort =
                config.withDefaultUnless(whyNoEffort, "effort", Setting::positiveNumber, Search.DEFAULT.effort());
        Search.Estimator estimator = Search.DEFAULT.estimator();
        Search search =
                new Search(algorithm, whyNoSamples == null ? config.choice("estimator", estimator) : estimator, effort);
        PersistenceSettings settings = new PersistenceSettings(
                threshold(config, mode),
                rule,
                CommonKeys.diffusion(config),
                search,
                CommonKeys.accuracy(config, whyNoSamples));
        return new Configured<>(
                new PersistenceSolver(settings),
                SolverNeeds.of(settings.diffusion().probability()),
                settings.accuracy());
    }

    private static Threshold threshold(ConfigReader config, CallMode mode) {
        Threshold.Population population = config.choice("coverageOf", Threshold.Population.ALL_NODES);
        if (config.has("coverage") && config.has("minSpread")) {
            throw new InfluenceException("`coverage` and `minSpread` both set the threshold. Give only one of them.");
        }
        if (config.has("minSpread")) {
            return new Threshold.Count(config.required("minSpread", Setting::positiveNumber, "a count"), population);
        }
        // Who is reached does not depend on the threshold. It is accepted so that one map serves `evaluate` and
        // `reach`.
        if (mode == CallMode.REACH && !config.has("coverage")) {
            return new Threshold.Share(1, population);
        }
        return new Threshold.Share(
                config.required(
                        "coverage",
                        setting -> setting.number(
                                share -> share > 0 && share <= 1, "a fraction above 0 and at most 1 (0.03 for 3%)"),
                        "the fraction of the nodes to reach in a snapshot, unless `minSpread` gives their number"),
                population);
    }
}
