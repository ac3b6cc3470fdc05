package org.temporalinfluence.neo4j.keys;

import java.util.Optional;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.config.ValueType;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.solver.persistence.AutoCoverageSolver;
import org.temporalinfluence.solver.persistence.DurationRule;
import org.temporalinfluence.solver.persistence.PersistenceResult;
import org.temporalinfluence.solver.persistence.PersistenceSettings;
import org.temporalinfluence.solver.persistence.PersistenceSolver;
import org.temporalinfluence.solver.persistence.Search;
import org.temporalinfluence.solver.persistence.Threshold;

/** The keys of {@code influence.persistence}. */
public final class PersistenceKeys extends SolverKeys<PersistenceResult> {
    /** The shortest run that is more than a single snapshot. */
    private static final int DEFAULT_MIN_DURATION = 2;

    private static final Key<Object> COVERAGE = Key.required(
                    "coverage",
                    new ValueType<>(ValueType.POSITIVE_FRACTION.description(), PersistenceKeys::share)
                            .or(NamedCoverage.AUTO),
                    "the fraction of the nodes to reach in a snapshot, unless `minSpread` gives their number. If you"
                            + " choose seeds by `seedSetSize` or `budget`, 'AUTO' picks one that they can hold",
                    "The share of the nodes that the seeds must reach for a snapshot to pass. 'AUTO' picks one that"
                            + " suits the `seedSetSize` or `budget`, and does not work with a target or in `evaluate`."
                            + " `reach` needs no coverage, and ignores it.")
            .shownAs("required without minSpread");

    private static final Key<Double> MIN_SPREAD = Key.optional(
            "minSpread", ValueType.POSITIVE, "The number of nodes to reach in a snapshot, in place of `coverage`.");

    private static final Key<Threshold.Population> COVERAGE_OF = Key.choice(
            "coverageOf",
            Threshold.Population.ALL_NODES,
            "With 'ACTIVE_NODES', the spread and the threshold count only the nodes that have an arc in the snapshot,"
                    + " and an empty snapshot fails.");

    private static final Key<Integer> MIN_DURATION = Key.withDefault(
            "minDuration",
            ValueType.COUNT,
            DEFAULT_MIN_DURATION,
            "How many snapshots in a row must pass before they count.");

    private static final Key<Integer> WINDOW = Key.optional(
                    "window",
                    ValueType.COUNT,
                    "Allows gaps. A stretch of this many snapshots counts in full if `minDuration` of them pass.")
            .shownAs("the same as minDuration");

    private static final Key<Search.Algorithm> ALGORITHM = ChoosingKeys.algorithmKey(
            Search.DEFAULT.algorithm(), "'EXACT' can prove a handful of seeds optimal on a small network.");

    private static final Key<Double> EFFORT = ChoosingKeys.forSearching(Key.withDefault(
            "effort",
            ValueType.POSITIVE,
            Search.DEFAULT.effort(),
            "Scales the steps of 'LOCAL_SEARCH' and of the search that starts 'EXACT'. Up to 1, a search for a few"
                    + " seeds may end early. Above 1 it never does, and can take several times as long."));

    private static final Key<Search.Estimator> ESTIMATOR = ChoosingKeys.forSearching(
            Key.choice(
                    "estimator",
                    Search.DEFAULT.estimator(),
                    "'COMPRESSED' chooses on snapshots whose strongly connected parts are merged. That overestimates spread, so"
                            + " it is never used for reported figures, and does not go with 'LT', 'EXACT', a budget or a target."));

    private enum NamedCoverage {
        AUTO
    }

    public PersistenceKeys() {
        super(
                "persistence",
                CampaignKeys.TARGET_PERSISTENCE,
                COVERAGE,
                MIN_SPREAD,
                COVERAGE_OF,
                MIN_DURATION,
                WINDOW,
                ALGORITHM,
                EFFORT,
                ESTIMATOR);
    }

    @Override
    public Configured<PersistenceResult> configure(ConfigReader config, CallMode mode) {
        int minDuration = config.get(MIN_DURATION);
        config.fillIn(WINDOW, minDuration);
        DurationRule rule = new DurationRule(minDuration, config.get(WINDOW));
        Search.Algorithm algorithm = ChoosingKeys.algorithm(config, ALGORITHM, Search.Algorithm::support);
        String whyNoSamples = ChoosingKeys.unlessUsed(algorithm, algorithm.drawsSamples());
        config.forbid(whyNoSamples, ESTIMATOR);
        config.forbid(ChoosingKeys.unlessUsed(algorithm, algorithm.searchesLocally()), EFFORT);
        Search search = new Search(algorithm, config.get(ESTIMATOR), config.get(EFFORT));
        Threshold.Population population = config.get(COVERAGE_OF);
        Optional<Threshold> threshold = threshold(config, mode, population);
        PersistenceSettings settings = new PersistenceSettings(
                threshold.orElse(new Threshold.Share(1, population)),
                rule,
                DiffusionKeys.diffusion(config),
                search,
                RunningKeys.accuracy(config, whyNoSamples));
        return new Configured<>(
                threshold.isPresent()
                        ? new PersistenceSolver(settings)
                        : new AutoCoverageSolver(settings, picked -> config.resolve(COVERAGE, picked)),
                SolverNeeds.of(settings.diffusion().probability()),
                settings.accuracy());
    }

    /** Empty for 'AUTO'. */
    private static Optional<Threshold> threshold(ConfigReader config, CallMode mode, Threshold.Population population) {
        if (config.has(COVERAGE) && config.has(MIN_SPREAD)) {
            throw new InfluenceException("`coverage` and `minSpread` both set the threshold. Give only one of them.");
        }
        if (config.has(MIN_SPREAD)) {
            return Optional.of(new Threshold.Count(config.get(MIN_SPREAD), population));
        }
        // Who is reached does not depend on the threshold. It is accepted so that one map serves several modes.
        if (mode == CallMode.REACH) {
            config.optional(COVERAGE);
            return Optional.of(new Threshold.Share(1, population));
        }
        if (config.get(COVERAGE) instanceof Double share) {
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

    private static double share(Setting setting) {
        return setting.number(
                share -> share > 0 && share <= 1, "a fraction above 0 and at most 1 (0.03 for 3%), or 'AUTO'");
    }
}
