package org.temporalinfluence.solver.priority;

/**
 * When seeds count as reaching enough of the group while they are being chosen. It lies above the threshold, so that
 * the seeds are likely to pass a check on fresh RR sets.
 */
interface PriorityTarget {
    /** Guarantee: a priority spread of exactly 11 clears 1.1 × 10, however the product is rounded. */
    double ROUNDING = 1e-12;

    /**
     * Tuning: the standard errors by which choosing and checking may differ. More fails fewer checks, and costs spread.
     */
    int STANDARD_ERRORS = 2;

    /** For a priority spread on the RR sets, of which {@code sure} nodes are reached in every world. */
    boolean isClearedBy(double prioritySpread, int sure);

    /** The target of SAR and IGS: a fixed share above the threshold. */
    static PriorityTarget overshooting(int threshold, double gamma) {
        double aim = (1 + gamma) * threshold * (1 - ROUNDING);
        return (prioritySpread, sure) -> Math.max(prioritySpread, sure) >= aim;
    }

    /**
     * Just enough for a fresh check to be likely to pass, and {@code extra} nodes more. The margin predicts how far the
     * check's lower bound will lie below its estimate, and adds the noise of both estimates. Nodes that are sure to be
     * reached need no margin.
     */
    static PriorityTarget justAbove(PriorityProblem problem, int choosingSets, double extra) {
        int size = problem.members().cardinality();
        double checking = problem.setsForChecking();
        double logRisk = problem.logRisk();
        double errors =
                Math.sqrt(2 * logRisk / checking) + STANDARD_ERRORS * Math.sqrt(1 / checking + 1.0 / choosingSets);
        return (prioritySpread, sure) -> {
            double sampled = Math.min(problem.group().sampledMass(), size - sure);
            double unsure = Math.max(0, Math.min(sampled, prioritySpread - sure));
            double margin = errors * Math.sqrt(unsure * (sampled - unsure)) + sampled * logRisk / checking + extra;
            return sure + Math.max(0, unsure - margin) >= problem.threshold();
        };
    }
}
