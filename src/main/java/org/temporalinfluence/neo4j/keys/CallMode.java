package org.temporalinfluence.neo4j.keys;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.solver.Support;

/** The six ways to call any solver, and those that only one has. */
public enum CallMode {
    STREAM,
    STATS,
    WRITE,
    EVALUATE,
    REACH,
    ESTIMATE,
    NEXT,
    SIMULATE,
    BACKTEST,
    LINKS_STREAM,
    LINKS_WRITE;

    /** False where the user brings the seeds, or there are none. */
    public boolean choosesSeeds() {
        return this != EVALUATE && this != REACH && !isAboutLinks();
    }

    public boolean isAdaptive() {
        return this == NEXT || this == SIMULATE;
    }

    public boolean isAboutLinks() {
        return this == LINKS_STREAM || this == LINKS_WRITE;
    }

    public String procedureSuffix() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    /** Completes the sentence "It has no effect …". */
    public String inThisMode() {
        return "in `" + procedureSuffix() + "` mode";
    }

    /** Why a key that only {@code owner} has is of no effect in this mode, or null if this is the owner. */
    @Nullable
    String onlyIn(CallMode owner) {
        return this == owner ? null : inThisMode() + ", only in `" + owner.procedureSuffix() + "`";
    }

    /** Reads the {@code algorithm}, unless this mode chooses no seeds, and refuses the keys that it has no place for. */
    <E extends Enum<E>> E algorithm(ConfigReader config, E fallback, Function<E, Support> support) {
        E algorithm = choosesSeeds() ? config.choice("algorithm", fallback) : fallback;
        Support.require(algorithm, support, CampaignKeys.given(config));
        return algorithm;
    }

    /** Why a key about choosing seeds is of no effect in this mode or with this algorithm, or null if it has one. */
    @Nullable
    String whyIgnored(Enum<?> algorithm, boolean algorithmUsesKey) {
        return !choosesSeeds() ? inThisMode() : algorithmUsesKey ? null : CommonKeys.withAlgorithm(algorithm);
    }
}
