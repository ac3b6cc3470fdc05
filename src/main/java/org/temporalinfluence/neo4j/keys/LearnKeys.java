package org.temporalinfluence.neo4j.keys;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Setting;

/** The keys of {@code influence.learn}, which is no solver. */
public record LearnKeys(
        String procedureName,
        int topN,
        int concurrency,
        @Nullable Duration timeLimit,
        Map<String, Object> resolved) {
    public static LearnKeys read(CallMode mode, @Nullable Map<String, Object> map) {
        String name = "influence.learn." + mode.procedureSuffix();
        ConfigReader config = new ConfigReader(map, name, List.of(CommonKeys.ABOUT_RUNNING, List.of("topN")));
        config.forbid(mode.onlyIn(CallMode.STREAM), "topN");
        // It changes nothing, but one map of running keys should serve every procedure.
        config.optional("randomSeed", Setting::wholeNumber);
        return new LearnKeys(
                name,
                CommonKeys.topN(config),
                CommonKeys.concurrency(config),
                CommonKeys.timeLimit(config).orElse(null),
                config.resolved());
    }
}
