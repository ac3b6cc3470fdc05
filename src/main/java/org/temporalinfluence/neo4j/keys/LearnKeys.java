package org.temporalinfluence.neo4j.keys;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.ValueType;

/** The keys of {@code influence.learn}, which is no solver. */
public record LearnKeys(
        String procedureName,
        int topN,
        int concurrency,
        @Nullable Duration timeLimit,
        Map<String, Object> resolved) {
    private static final Key<Integer> TOP_N = Key.optional(
                    "topN", ValueType.COUNT, "How many of the likeliest arcs to list.")
            .shownAs("all")
            .onlyIn(CallMode.STREAM);

    private static final Key<Long> RANDOM_SEED = Key.optional(
            RunningKeys.RANDOM_SEED.name(),
            RunningKeys.RANDOM_SEED.type(),
            "It changes nothing here, and is accepted so that one map can serve every procedure.");

    public static final List<Key<?>> KEYS =
            List.of(TOP_N, RunningKeys.CONCURRENCY, RunningKeys.TIME_LIMIT, RANDOM_SEED);

    public static LearnKeys read(CallMode mode, @Nullable Map<String, Object> map) {
        String name = "influence.learn." + mode.label();
        ConfigReader config = new ConfigReader(map, name, List.of(KEYS));
        config.restrictTo(mode);
        config.optional(RANDOM_SEED);
        return new LearnKeys(
                name,
                config.optional(TOP_N).orElse(Integer.MAX_VALUE),
                RunningKeys.concurrency(config),
                config.orNull(RunningKeys.TIME_LIMIT),
                config.resolved());
    }
}
