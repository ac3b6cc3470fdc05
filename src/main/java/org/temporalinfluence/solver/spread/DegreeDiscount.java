package org.temporalinfluence.solver.spread;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.SeedSpace;

/**
 * DegreeDiscountIC (Chen, Wang and Yang, 2009), which needs no simulation: a node with d out-arcs and t seeds pointing
 * at it scores d − 2t − (d − t)·t·p. The paper has undirected graphs and one probability; here p is the arcs' mean.
 */
final class DegreeDiscount {
    private DegreeDiscount() {}

    static int[] choose(Network network, IntToDoubleFunction outDegree, SeedSpace space, Execution execution) {

        double probability = network.meanProbability();
        double[] seedsPointingAt = new double[network.nodeCount()];
        double[] score = new double[network.nodeCount()];
        Arrays.setAll(score, node -> space.isFree(node) ? outDegree.applyAsDouble(node) : Double.NEGATIVE_INFINITY);
        int[] seeds = Arrays.copyOf(space.required(), space.seedSetSize());
        int requiredCount = space.required().length;
        for (int rank = 0; rank < seeds.length; rank++) {
            execution.checkCancelled();
            if (rank >= requiredCount) {
                seeds[rank] = SeedSpace.best(IntStream.range(0, score.length), node -> score[node]);
                score[seeds[rank]] = Double.NEGATIVE_INFINITY;
            }
            // Where arcs are uncertain, each counts for the part of the degree that it stands for.
            double arcWeight = Math.min(1, outDegree.applyAsDouble(seeds[rank]) / network.outDegree(seeds[rank]));
            network.forEachOutNeighbour(seeds[rank], node -> {
                double degree = outDegree.applyAsDouble(node);
                seedsPointingAt[node] += arcWeight;
                double seeded = seedsPointingAt[node];
                if (score[node] > Double.NEGATIVE_INFINITY) {
                    score[node] = degree - 2 * seeded - Math.max(0, degree - seeded) * seeded * probability;
                }
            });
        }
        return Arrays.copyOfRange(seeds, requiredCount, seeds.length);
    }
}
