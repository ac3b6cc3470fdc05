package org.temporalinfluence.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;

/** Which of the keys about values, costs, a budget and a target an algorithm has a place for. */
@Internal
public enum Support {
    NONE,
    ALL_BUT_TARGET,
    ALL;

    public static final String TARGET_SPREAD = "targetSpread";

    /** Refuses the first of the {@code keys} that the algorithm has no place for, and names those that do. */
    public static <A extends Enum<A>> void require(A algorithm, Function<A, Support> support, List<String> keys) {
        for (String key : keys) {
            if (!support.apply(algorithm).takes(key)) {
                throw new InfluenceException("The `algorithm` '" + algorithm + "' has no place for `" + key
                        + "`. Those that do are "
                        + Arrays.stream(algorithm.getDeclaringClass().getEnumConstants())
                                .filter(other -> support.apply(other).takes(key))
                                .map(Enum::name)
                                .collect(Collectors.joining("', '", "'", "'.")));
            }
        }
    }

    private boolean takes(String key) {
        return this == ALL || (this == ALL_BUT_TARGET && !key.equals(TARGET_SPREAD));
    }
}
