package org.temporalinfluence.reference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.temporalinfluence.reference.PlainLog.Adoption;

/**
 * A network whose true probabilities and geometric delays are known, and the logs that it brings about.
 *
 * @param truth one row for each pair, with its probability as the weight
 */
public record PlantedCascades(Contacts truth, Map<Contacts.Row, Double> meetings, List<List<Contacts.Row>> outArcs) {
    /**
     * An arc's probability is {@code base} times a log-normal factor for its source, one for its target (both σ = 1) and
     * one of its own (σ = 0.5), but at most 0.9.
     */
    public static PlantedCascades withFactors(Contacts links, double base, DoubleSupplier meeting, Random random) {
        double[] asSource = logNormals(links.nodeCount(), random);
        double[] asTarget = logNormals(links.nodeCount(), random);
        List<Contacts.Row> rows = links.rows().stream()
                .filter(link -> link.source() != link.target())
                .map(link -> List.of(link.source(), link.target()))
                .distinct()
                .map(ends -> new Contacts.Row(
                        ends.get(0),
                        ends.get(1),
                        0,
                        Math.min(
                                0.9,
                                base
                                        * asSource[ends.get(0)]
                                        * asTarget[ends.get(1)]
                                        * Math.exp(random.nextGaussian() / 2))))
                .toList();
        return of(new Contacts(links.nodeCount(), 1, rows), meeting);
    }

    public static PlantedCascades of(Contacts truth, DoubleSupplier meeting) {
        Map<Contacts.Row, Double> meetings = new HashMap<>();
        List<List<Contacts.Row>> outArcs = IntStream.range(0, truth.nodeCount())
                .<List<Contacts.Row>>mapToObj(node -> new ArrayList<>())
                .toList();
        for (Contacts.Row row : truth.rows()) {
            meetings.put(row, meeting.getAsDouble());
            outArcs.get(row.source()).add(row);
        }
        return new PlantedCascades(truth, meetings, outArcs);
    }

    /** Distinct random pairs, all with one probability. */
    public static Contacts randomLinks(int nodeCount, int arcsPerNode, double probability, Random random) {
        List<Contacts.Row> rows = new ArrayList<>();
        for (int node = 0; node < nodeCount; node++) {
            int source = node;
            random.ints(0, nodeCount)
                    .filter(target -> target != source)
                    .distinct()
                    .limit(arcsPerNode)
                    .forEach(target -> rows.add(new Contacts.Row(source, target, 0, probability)));
        }
        return new Contacts(nodeCount, 1, rows);
    }

    /** Each item starts at step 0, from so many random initiators. */
    public PlainLog log(int items, int initiators, Random random) {
        List<Adoption> rows = new ArrayList<>();
        for (int item = 0; item < items; item++) {
            List<Integer> seeds = random.ints(0, truth.nodeCount())
                    .distinct()
                    .limit(initiators)
                    .boxed()
                    .toList();
            rows.addAll(cascade(item, seeds, random));
        }
        return new PlainLog(rows);
    }

    /** The true spread by the deadline, to within 1%. */
    public double spreadBy(int deadline, List<Integer> seeds) {
        Random random = new Random(0);
        return Estimate.toWithin(0.01, () -> (double) cascade(0, seeds, random).stream()
                .filter(adoption -> adoption.time() <= deadline)
                .count());
    }

    private List<Adoption> cascade(int item, List<Integer> seeds, Random random) {
        PriorityQueue<Adoption> due = new PriorityQueue<>(Comparator.comparingDouble(Adoption::time));
        seeds.forEach(seed -> due.add(new Adoption(seed, item, 0)));
        BitSet active = new BitSet();
        List<Adoption> adoptions = new ArrayList<>();
        while (!due.isEmpty()) {
            Adoption next = due.poll();
            if (!active.get(next.node())) {
                active.set(next.node());
                adoptions.add(next);
                for (Contacts.Row arc : outArcs.get(next.node())) {
                    if (random.nextDouble() < arc.weight()) {
                        int delay = 1;
                        while (random.nextDouble() >= meetings.get(arc)) {
                            delay++;
                        }
                        due.add(new Adoption(arc.target(), item, next.time() + delay));
                    }
                }
            }
        }
        return adoptions;
    }

    private static double[] logNormals(int count, Random random) {
        return IntStream.range(0, count)
                .mapToDouble(node -> Math.exp(random.nextGaussian()))
                .toArray();
    }
}
