package org.temporalinfluence.reference;

import java.util.function.Function;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Monitor;

/** Runs the core outside Neo4j. */
public final class Jobs {
    private Jobs() {}

    public static <T> T run(int concurrency, Function<Execution, T> job) {
        try (Execution execution = new Execution(concurrency, null, Monitor.NONE)) {
            return job.apply(execution);
        }
    }
}
