package org.temporalinfluence.diffusion.network;

import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.graph.Offsets;

/**
 * A network whose nodes stand for groups of the original's nodes, each group turning active as one. The arcs from one
 * group to another become one arc, which is live if any of them is.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Contraction(Network original, Network contracted, int[] groupOf) {
    /** Tuning: more worlds take longer and find larger groups. They come from one word, so there are at most 64. */
    private static final int WORLDS_TRIED = 50;

    /** Every node is a group of its own. */
    public static Contraction none(Network network) {
        return new Contraction(
                network, network, IntStream.range(0, network.nodeCount()).toArray());
    }

    /**
     * The SCC compression of Chang, Liu, Zheng and Gao (section 5), for IC: the groups are the strongly connected
     * components of whichever of 50 random worlds has fewest. Arcs within a group become certain, so spread is
     * overestimated. Arcs that were dead in that world stay, so the result can have cycles.
     */
    public static Contraction ofStrongComponents(Network network, long key, Runnable checkCancelled) {
        long[] liveWorlds = new long[network.arcCount()];
        Arrays.setAll(liveWorlds, arc -> network.triggering().liveWorlds(arc, key));
        StrongComponents components = new StrongComponents(network.outgoing(), liveWorlds);
        int fewest = Integer.MAX_VALUE;
        int[] coarsest = {};
        for (int world = 0; world < WORLDS_TRIED; world++) {
            int count = components.findIn(world);
            if (count < fewest) {
                fewest = count;
                coarsest = components.componentOfEachNode();
            }
        }
        return new Contraction(network, contract(network, coarsest, fewest, checkCancelled), coarsest);
    }

    public int groupOf(int node) {
        return groupOf[node];
    }

    private static Network contract(Network network, int[] groupOf, int groupCount, Runnable checkCancelled) {
        Long2DoubleMap allFail = new Long2DoubleOpenHashMap();
        Adjacency incoming = network.incoming();
        for (int node = 0; node < network.nodeCount(); node++) {
            for (int arc = incoming.start()[node]; arc < incoming.start()[node + 1]; arc++) {
                int sourceGroup = groupOf[incoming.neighbour()[arc]];
                if (sourceGroup != groupOf[node]) {
                    long pair = (long) groupOf[node] << Integer.SIZE | sourceGroup;
                    allFail.put(pair, allFail.getOrDefault(pair, 1) * (1 - network.probability(arc)));
                }
            }
        }
        long[] pairs = allFail.keySet().toLongArray();
        Arrays.sort(pairs);
        int[] firstInArc = new int[groupCount + 1];
        int[] source = new int[pairs.length];
        double[] probability = new double[pairs.length];
        for (int arc = 0; arc < pairs.length; arc++) {
            firstInArc[(int) (pairs[arc] >>> Integer.SIZE) + 1]++;
            source[arc] = (int) pairs[arc];
            probability[arc] = 1 - allFail.get(pairs[arc]);
        }
        Offsets.accumulate(firstInArc);
        Adjacency between = Adjacency.of(firstInArc, source);
        int[] groups = IntStream.range(0, groupCount).toArray();
        return new Network(groups, between, between.transposed(checkCancelled), probability, Model.IC);
    }
}
