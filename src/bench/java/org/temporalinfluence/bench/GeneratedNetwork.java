package org.temporalinfluence.bench;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.Phases;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.graph.TemporalGraphBuilder;

/**
 * Contacts that resemble those of a question-and-answer site, at any size. A contact repeats an earlier one, answers
 * it, or joins two nodes, each new or copied from an earlier contact. Copying makes the degrees heavy-tailed. How far
 * back it looks is spread evenly on a logarithmic scale, which gives bursts of every length and lets nodes fade away.
 * There are no self-loops.
 */
final class GeneratedNetwork {
    static final int SECONDS_PER_DAY = 86_400;

    private static final double REPEATS = 0.16;
    private static final double ANSWERS = 0.14;
    private static final double SHORTEST_LOOK_BACK_SECONDS = 3000;
    private static final double NEWCOMERS_THAT_SEND = 0.3;
    /** So often, a copied node is the quieter of two. That holds the hubs to what a person can do. */
    private static final double PREFERS_THE_QUIETER = 0.1;

    private static final double REACH_OF_A_REPEAT = 0.3;

    private final int nodeCount;
    private final long seconds;
    private final int[] sources;
    private final int[] targets;
    private final int[] contactsOf;
    private final SplittableRandom random;
    private int joined;

    /** There are several contacts for each node. */
    GeneratedNetwork(int nodeCount, int contactCount, int days, long randomSeed) {
        this.nodeCount = nodeCount;
        seconds = (long) days * SECONDS_PER_DAY;
        sources = new int[contactCount];
        targets = new int[contactCount];
        contactsOf = new int[nodeCount];
        random = new SplittableRandom(randomSeed);
        targets[0] = 1;
        joined = 2;
        for (int contact = 1; contact < contactCount; contact++) {
            draw(contact);
        }
        shuffleNumbers();
    }

    /** A share of the persistence paper's largest network, over as many days. */
    static GeneratedNetwork ofLargest(double share) {
        return new GeneratedNetwork((int) (2_600_000 * share), (int) (63_000_000 * share), 2770, 0);
    }

    int nodeCount() {
        return nodeCount;
    }

    int contactCount() {
        return sources.length;
    }

    int source(int contact) {
        return sources[contact];
    }

    int target(int contact) {
        return targets[contact];
    }

    /** Contacts come in the order of time. */
    long second(int contact) {
        return seconds * contact / sources.length;
    }

    TemporalGraph graph(int snapshotCount) {
        TemporalGraphBuilder builder = new TemporalGraphBuilder(nodeCount, snapshotCount, List.of(), sources.length);
        double[] noProperties = {};
        for (int contact = 0; contact < sources.length; contact++) {
            long phases = second(contact) * snapshotCount * Phases.COUNT / seconds;
            builder.addAt(
                    sources[contact],
                    targets[contact],
                    (int) (phases / Phases.COUNT),
                    (int) (phases % Phases.COUNT),
                    noProperties);
        }
        return builder.build();
    }

    private void draw(int contact) {
        double kind = random.nextDouble();
        boolean newcomerIsDue = joined < (contact + 1.0) * nodeCount / sources.length;
        if (newcomerIsDue) {
            boolean sends = kind < NEWCOMERS_THAT_SEND;
            int known = copied(contact);
            sources[contact] = sends ? joined : known;
            targets[contact] = sends ? known : joined;
            joined++;
        } else if (kind < REPEATS + ANSWERS) {
            int earlier = lookBack(contact, REACH_OF_A_REPEAT);
            sources[contact] = kind < REPEATS ? sources[earlier] : targets[earlier];
            targets[contact] = kind < REPEATS ? targets[earlier] : sources[earlier];
        } else {
            do {
                sources[contact] = copied(contact);
                targets[contact] = copied(contact);
            } while (sources[contact] == targets[contact]);
        }
        contactsOf[sources[contact]]++;
        contactsOf[targets[contact]]++;
    }

    private int copied(int contact) {
        int node = endOf(lookBack(contact, 1));
        if (random.nextDouble() < PREFERS_THE_QUIETER) {
            int rival = endOf(lookBack(contact, 1));
            return contactsOf[rival] < contactsOf[node] ? rival : node;
        }
        return node;
    }

    private int endOf(int contact) {
        return random.nextBoolean() ? sources[contact] : targets[contact];
    }

    /** At a {@code reach} of 1, as far as the start. */
    private int lookBack(int contact, double reach) {
        double nearest = Math.min(contact, Math.max(1, SHORTEST_LOOK_BACK_SECONDS * sources.length / seconds));
        return contact
                - 1
                - (int) Math.min(
                        contact - 1,
                        nearest * (StrictMath.pow(contact / nearest + 1, reach * random.nextDouble()) - 1));
    }

    /** Numbers in the order of joining would be kinder to the cache than a database's ids need be. */
    private void shuffleNumbers() {
        int[] numbers = new RandomStream(random.nextLong())
                .shuffled(IntStream.range(0, nodeCount).toArray());
        Arrays.setAll(sources, contact -> numbers[sources[contact]]);
        Arrays.setAll(targets, contact -> numbers[targets[contact]]);
    }
}
