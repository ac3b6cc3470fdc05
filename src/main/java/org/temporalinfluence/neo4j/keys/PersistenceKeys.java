package org.temporalinfluence.neo4j.keys;

import java.util.Optional;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.persistence.AutoCoverageSolver;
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

    private enum NamedCoverage {
        AUTO
    }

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
        Threshold.Population population = config.choice("coverageOf", Threshold.Population.ALL_NODES);
        Optional<Threshold> threshold = threshold(config, mode, population);
        PersistenceSettings settings = new PersistenceSettings(
                threshold.orElse(new Threshold.Share(1, population)),
                rule,
                CommonKeys.diffusion(config),
                search,
                CommonKeys.accuracy(config, whyNoSamples));
        return new Configured<>(
                threshold.isPresent()
                        ? new PersistenceSolver(settings)
                        : new AutoCoverageSolver(settings, picked -> config.resolve("coverage", picked)),
                SolverNeeds.of(settings.diffusion().probability()),
                settings.accuracy());
    }

    /** Empty for 'AUTO'. */
    private static Optional<Threshold> threshold(ConfigReader config, CallMode mode, Threshold.Population population) {
        if (config.has("coverage") && config.has("minSpread")) {
            throw new InfluenceException("`coverage` and `minSpread` both set the threshold. Give only one of them.");
        }
        if (config.has("minSpread")) {
            return Optional.of(
                    new Threshold.Count(config.required("minSpread", Setting::positiveNumber, "a count"), population));
        }
        // Who is reached does not depend on the threshold. It is accepted so that one map serves several modes.
        if (mode == CallMode.REACH) {
            config.optional("coverage", PersistenceKeys::coverage);
            return Optional.of(new Threshold.Share(1, population));
        }
        Object coverage = config.required(
                "coverage",
                PersistenceKeys::coverage,
                "the fraction of the nodes to reach in a snapshot, unless `minSpread` gives their number. If you"
                        + " choose seeds by `seedSetSize` or `budget`, 'AUTO' picks one that they can hold");
        if (coverage instanceof Double share) {
            return Optional.of(new Threshold.Share(share, population));
        }
        requireLimitsForAuto(config, mode);
        return Optional.empty();
    }

    private static void requireLimitsForAuto(ConfigReader config, CallMode mode) {
        if (mode == CallMode.EVALUATE) {
            throw new InfluenceException("The `coverage` 'AUTO' does not work in `evaluate` mode: it is picked for a"
                    + " `seedSetSize` or a `budget`, and one that suited each set of `seeds` would make them all look"
                    + " alike. Give a number, such as the `configuration.coverage` of a `stats` call with 'AUTO'.");
        }
        if (config.has(CampaignKeys.TARGET_PERSISTENCE)) {
            throw new InfluenceException("The `coverage` 'AUTO' does not go with a `targetPersistence`: it is picked"
                    + " for what a `seedSetSize` or a `budget` can hold, whereas a target asks which seeds a given"
                    + " coverage needs. Give a number, or leave the target out.");
        }
    }

    private static Object coverage(Setting setting) {
        return setting.value() instanceof String text && text.equalsIgnoreCase(NamedCoverage.AUTO.name())
                ? NamedCoverage.AUTO
                : setting.number(
                        share -> share > 0 && share <= 1, "a fraction above 0 and at most 1 (0.03 for 3%), or 'AUTO'");
    }
}
