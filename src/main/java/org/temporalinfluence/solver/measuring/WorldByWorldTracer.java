package org.temporalinfluence.solver.measuring;

import org.temporalinfluence.diffusion.model.TraceableCascade;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;

/** A tracer for any model whose cascade can tell who reached whom. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record WorldByWorldTracer(TraceableCascade cascade, int[] seeds, ReachTally own, Execution execution)
        implements Tracer {
    @Override
    public void traceWord(long key) {
        for (int world = 0; world < LiveEdgeWorlds.PER_WORD; world++) {
            execution.checkCancelled();
            cascade.reset(RandomStream.derive(key, world));
            cascade.addAll(seeds);
            cascade.reached().forEach(node -> own.activate(node, 1));
            cascade.forEachInfluence((source, target) -> own.credit(source, target, 1));
        }
    }

    @Override
    public void addTo(ReachTally tally, double scale) {
        tally.add(own, scale);
    }
}
