package org.temporalinfluence.neo4j.keys;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.NodeSet;
import org.temporalinfluence.neo4j.config.ValueType;
import org.temporalinfluence.solver.Support;

/** The keys that say how many seeds to choose, from whom and how, or which seeds to score. */
public final class ChoosingKeys {
    public static final Key<Integer> SEED_SET_SIZE = forChoosing(Key.optional(
                    "seedSetSize",
                    ValueType.COUNT,
                    "How many seeds to choose. Beside a `budget` or a target, it is the most that may be chosen. If"
                            + " there are fewer candidates, you get all of them and a warning.")
            .shownAs("required without a budget or a target"));

    public static final Key<NodeSet> CANDIDATES =
            forChoosing(Key.optional("candidates", ValueType.NODES, "The nodes that may be chosen.")
                    .shownAs("all nodes"));

    public static final Key<NodeSet> EXCLUDED =
            forChoosing(Key.optional("excluded", ValueType.NODES, "The nodes that may not be chosen."));

    public static final Key<NodeSet> REQUIRED_SEEDS = forChoosing(Key.optional(
                    "requiredSeeds",
                    ValueType.NODES,
                    "Nodes that are seeds in any case. They count towards `seedSetSize` and `budget`."))
            .notIn(CallMode.NEXT::equals, ", which takes the `seeds` used so far");

    public static final Key<NodeSet> SEEDS = aboutSeeds(Key.required(
                    "seeds", ValueType.NODES, "a list of nodes or element ids, or a label", "Your own seeds."))
            .notIn(
                    mode -> mode.choosesSeeds() && mode != CallMode.NEXT,
                    ", which chooses them (see `requiredSeeds`, or use `evaluate`)");

    private ChoosingKeys() {}

    /** The key {@code algorithm} of one solver. */
    static <E extends Enum<E>> Key<E> algorithmKey(E fallback, String advice) {
        return forChoosing(Key.choice("algorithm", fallback, "How the seeds are chosen. " + advice))
                .notIn(CallMode::isAdaptive, ", which follows the adaptive policy");
    }

    /** Reads the algorithm, and refuses the keys about values, costs and limits that it has no place for. */
    static <E extends Enum<E>> E algorithm(ConfigReader config, Key<E> key, Function<E, Support> support) {
        E algorithm = config.get(key);
        Support.require(algorithm, support, CampaignKeys.given(config));
        return algorithm;
    }

    /** Completes "It has no effect …", or is null if the algorithm does use the key. */
    static @Nullable String unlessUsed(Enum<?> algorithm, boolean usesKey) {
        return usesKey ? null : withAlgorithm(algorithm);
    }

    static String withAlgorithm(Enum<?> algorithm) {
        return "with the `algorithm` '" + algorithm.name() + "'";
    }

    static <T> Key<T> aboutSeeds(Key<T> key) {
        return key.notIn(CallMode::isAboutLinks, ", which has no seeds");
    }

    static <T> Key<T> forChoosing(Key<T> key) {
        return aboutSeeds(key).notIn(CallMode::takesOwnSeeds, ", which takes your own `seeds`");
    }

    /** For a key that tunes an algorithm. */
    static <T> Key<T> forSearching(Key<T> key) {
        return aboutSeeds(key).notIn(CallMode::takesOwnSeeds, "");
    }
}
