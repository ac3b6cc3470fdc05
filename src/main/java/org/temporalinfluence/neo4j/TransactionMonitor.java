package org.temporalinfluence.neo4j;

import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.temporalinfluence.execution.Monitor;

/** Stops a job when its transaction is terminated or times out, and shows its progress in {@code SHOW TRANSACTIONS}. */
public record TransactionMonitor(TerminationGuard guard, StatusDetailsAccessor status) implements Monitor {
    @Override
    public void checkCancelled() {
        guard.check();
    }

    @Override
    public void progress(String phase, int percent) {
        status.setStatusDetails(phase + ": " + percent + "%");
    }
}
