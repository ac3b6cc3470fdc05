package org.temporalinfluence.neo4j.keys;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.neo4j.config.CalendarDuration;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.config.ValueType;
import org.temporalinfluence.solver.Accuracy;

/** The keys that say how accurately a call works, on how many threads and for how long. */
public final class RunningKeys {
    /** Tuning: the threads of one call, against the cores that it leaves to the database. */
    private static final int DEFAULT_CONCURRENCY = 4;

    /** These two apply in every mode. Most solvers sample only to choose, and narrow them. */
    static final Key<Double> EPSILON = Key.withDefault(
            "epsilon",
            ValueType.OPEN_FRACTION,
            Accuracy.DEFAULT.epsilon(),
            "The relative error accepted in choosing. A smaller one takes more samples.");

    static final Key<Integer> SAMPLES = Key.optional(
                    "samples", ValueType.COUNT, "A fixed number of samples to choose on, in place of `epsilon`.")
            .shownAs("as many as needed");

    public static final Key<Double> DELTA = ChoosingKeys.aboutSeeds(Key.optional(
                    "delta", ValueType.OPEN_FRACTION, "The accepted chance that a reported bound is wrong."))
            .shownAs("1 / nodes")
            .notIn(CallMode.NEXT::equals, ", which gives no bound");

    private static final Key<Integer> SIMULATIONS = ChoosingKeys.aboutSeeds(Key.optional(
                    "monteCarloSimulations",
                    ValueType.COUNT,
                    "A fixed number of simulations for the reported figures. It is rounded up to a multiple of 64, and"
                            + " to at least 128."))
            .shownAs("as many as needed")
            .notIn(CallMode.SIMULATE::equals, ", where `realizations` counts the worlds");

    static final Key<Long> RANDOM_SEED = Key.withDefault(
            "randomSeed",
            ValueType.INTEGER,
            Accuracy.DEFAULT.randomSeed(),
            "Within one release, the same data, keys and seed give the same rows at any `concurrency`, unless a warning"
                    + " says that time or memory ran short.");

    static final Key<Integer> CONCURRENCY = Key.optional(
                    "concurrency",
                    new ValueType<>(
                            ValueType.COUNT.description(), setting -> Math.min(cores(), setting.positiveInteger())),
                    "The number of threads. A call never uses more than there are cores.")
            .shownAs("the cores, up to " + DEFAULT_CONCURRENCY);

    public static final Key<Duration> TIME_LIMIT = Key.optional(
            "timeLimit",
            new ValueType<>("Duration, its text, or seconds", RunningKeys::duration),
            "After this time, counted from when the projection is ready, the call returns its best result so far with"
                    + " a warning.");

    static final List<Key<?>> KEYS = List.of(
            ChoosingKeys.forSearching(EPSILON),
            ChoosingKeys.forSearching(SAMPLES),
            DELTA,
            SIMULATIONS,
            RANDOM_SEED,
            CONCURRENCY,
            TIME_LIMIT);

    private RunningKeys() {}

    /** {@code whyNoSamples} completes "It has no effect …" for an algorithm that draws no samples. */
    static Accuracy accuracy(ConfigReader config, @Nullable String whyNoSamples) {
        config.forbid(whyNoSamples, EPSILON, SAMPLES);
        Integer samples = config.orNull(SAMPLES);
        config.forbid(samples == null ? null : "when `samples` is fixed", EPSILON);
        return new Accuracy(
                config.get(EPSILON),
                config.orNull(DELTA),
                samples,
                config.orNull(SIMULATIONS),
                config.get(RANDOM_SEED));
    }

    /** For an algorithm that chooses in a fixed number of simulated worlds, which {@code samples} sets. */
    static void chooseInWorlds(ConfigReader config, Enum<?> algorithm, int defaultWorlds) {
        config.forbid(ChoosingKeys.withAlgorithm(algorithm), EPSILON);
        config.fillIn(SAMPLES, defaultWorlds);
    }

    public static int concurrency(ConfigReader config) {
        config.fillIn(CONCURRENCY, DEFAULT_CONCURRENCY);
        return config.get(CONCURRENCY);
    }

    private static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    private static Duration duration(Setting setting) {
        String accepted = "a positive Duration, its text (such as 'PT30S') or a number of seconds";
        double seconds = setting.value() instanceof Number
                ? setting.number(number -> number > 0, accepted)
                : CalendarDuration.of(setting, accepted).approximateSeconds();
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }
}
