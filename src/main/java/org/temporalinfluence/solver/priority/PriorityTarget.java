package org.temporalinfluence.solver.priority;

/** When seeds count as reaching enough of the group, while they are being chosen. */
interface PriorityTarget {
    /** For a priority spread on the samples, of which {@code sure} nodes are reached in every world. */
    boolean isClearedBy(double prioritySpread, int sure);

    /** The papers' goal: a fixed share above the threshold. */
    static PriorityTarget overshooting(int threshold, double gamma) {
        double aim = (1 + gamma) * threshold * (1 - 1e-12);
        return (prioritySpread, sure) -> Math.max(prioritySpread, sure) >= aim;
    }

    /** Just enough for a fresh check to be likely to pass, and {@code extra} more. */
    static PriorityTarget justAbove(PriorityProblem problem, int choosingSamples, double extra) {
        int size = problem.members().cardinality();
        double checking = problem.samplesForChecking();
        double logRisk = problem.logRisk();
        double errors = Math.sqrt(2 * logRisk / checking) + 2 * Math.sqrt(1 / checking + 1.0 / choosingSamples);
        return (prioritySpread, sure) -> {
            double pool = Math.min(problem.group().weight(), size - sure);
            double unsure = Math.max(0, Math.min(pool, prioritySpread - sure));
            double margin = errors * Math.sqrt(unsure * (pool - unsure)) + pool * logRisk / checking + extra;
            return sure + Math.max(0, unsure - margin) >= problem.threshold();
        };
    }
}
