package org.temporalinfluence.solver.future;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.forecast.Validation;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * A forecast as a graph of one snapshot, on whose arcs the property {@link #LIVE} is the link's chance of coming true
 * times that of crossing it. It is immutable, and holds nothing of the history that it was made from.
 *
 * @param graph the projection's nodes under their own numbers, and then the stand-ins
 * @param outDegrees each real node's expected number of out-arcs
 * @param predictor the one that was used in the end
 */
@SuppressWarnings("ArrayRecordComponent") // Equal only to itself, as its graph is.
record ForecastModel(
        TemporalGraph graph,
        double[] outDegrees,
        int linkCount,
        Predictor predictor,
        @Nullable Validation validation) {
    static final String LIVE = "live";

    /**
     * The forecast of the snapshot after the last, as a prepared model. It is the same whether or not it is validated,
     * so a validated one serves all.
     */
    static ForecastModel of(TemporalGraph past, FutureSettings settings, boolean needsValidation, Execution execution) {
        Function<Boolean, List<?>> key = validates -> List.of(
                settings.predictor(),
                Optional.ofNullable(settings.linkThreshold()),
                settings.diffusion(),
                settings.accuracy().randomSeed(),
                validates);
        boolean validates = needsValidation || execution.isPrepared(past, ForecastModel.class, key.apply(true));
        // Behind a slower job's training, a call could lose all of its time limit and be left with a lesser predictor.
        boolean mayWait = !execution.hasTimeLimit();
        ForecastModel model = execution.prepared(
                past,
                ForecastModel.class,
                key.apply(validates),
                mayWait,
                () -> build(past, settings, validates, execution));
        // This ties the graph to the forecast in the cache, so that the networks built from it are kept too.
        execution.prepared(model, TemporalGraph.class, List.of(), model::graph);
        return model;
    }

    private static ForecastModel build(
            TemporalGraph past, FutureSettings settings, boolean validates, Execution execution) {
        ForecastMemory memory = new ForecastMemory(past, settings, execution);
        ForecastModel model = execution.withOwnMemory(
                () -> new ForecastWeigher(memory.forecastForNetwork(validates), settings).model(execution));
        execution.memory().grow(model.sizeInBytes());
        return model;
    }

    int realNodeCount() {
        return outDegrees.length;
    }

    double expectedOutDegree(int node) {
        return node < outDegrees.length ? outDegrees[node] : 0;
    }

    long sizeInBytes() {
        return graph.sizeInBytes() + (long) Double.BYTES * outDegrees.length;
    }
}
