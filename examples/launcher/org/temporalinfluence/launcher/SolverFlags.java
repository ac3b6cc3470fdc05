package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** The flags that only one solver takes, and what it prints beyond its seeds and their spread. */
interface SolverFlags {
    /** Null values are left out of the call. */
    Map<String, Object> keys(CypherRunner cypher) throws InterruptedException;

    boolean needsTime();

    /** Those of the keys that the baseline would refuse. */
    default List<String> keysOfAlgorithms() {
        return List.of();
    }

    /** Those that {@link #print} and {@link #curves} read. */
    List<String> columns();

    /** Sentences about the result. */
    default void print(Map<String, Object> result, Printer printer) {}

    default List<Findings.Chart> curves(Map<String, Object> result, boolean countsWorth) {
        return List.of();
    }

    /** Any further calls. The keys may be changed. */
    default void followUp(Map<String, Object> keys, CypherRunner cypher, Printer printer) throws InterruptedException {}

    /** A number if the flag's value is one, or else the text. */
    static Object numberOrText(String value) {
        return value != null && value.matches("-?\\d{0,18}\\.?\\d+") ? new BigDecimal(value) : value;
    }
}
