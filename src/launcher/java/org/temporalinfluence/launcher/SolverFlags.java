package org.temporalinfluence.launcher;

import java.util.List;
import org.temporalinfluence.launcher.database.CallKeys;
import org.temporalinfluence.launcher.database.CypherRunner;
import org.temporalinfluence.launcher.database.ResultRow;
import org.temporalinfluence.launcher.report.Chart;
import org.temporalinfluence.launcher.report.Printer;

/** The flags that only one solver takes, and what it prints beyond its seeds and their spread. */
interface SolverFlags {
    /** {@code --solver spread} has no flags and no output of its own. */
    SolverFlags NONE = cypher -> new CallKeys();

    CallKeys keys(CypherRunner cypher);

    default boolean needsTime() {
        return false;
    }

    /** Those of the keys that the baseline would refuse. */
    default List<String> keysOfAlgorithms() {
        return List.of();
    }

    /** Those that {@link #print} and {@link #curves} read. */
    default List<String> columns() {
        return List.of();
    }

    /** Sentences about the result. */
    default void print(ResultRow result, Printer printer) {}

    default List<Chart> curves(ResultRow result, Solving solving) {
        return List.of();
    }

    /** Any further calls. The keys may be changed. */
    default void followUp(CallKeys keys, CypherRunner cypher, Printer printer) {}
}
