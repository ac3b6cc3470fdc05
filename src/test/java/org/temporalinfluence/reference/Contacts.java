package org.temporalinfluence.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.graph.TemporalGraphBuilder;

/** A temporal network as plain rows, from which the product's graph and the tests' own are built apart. */
public record Contacts(int nodeCount, int snapshotCount, List<Row> rows) {
    public static final String PROPERTY = "weight";

    /** One contact. */
    public record Row(int source, int target, int snapshot, double weight) {}

    /** One snapshot, from pairs of source and target. */
    public static Contacts ofArcs(int nodeCount, int... ends) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < ends.length; i += 2) {
            rows.add(new Row(ends[i], ends[i + 1], 0, 1));
        }
        return new Contacts(nodeCount, 1, rows);
    }

    /** From triples of source, target and snapshot. */
    public static Contacts ofTriples(int... triples) {
        List<Row> rows = IntStream.range(0, triples.length / 3)
                .mapToObj(i -> new Row(triples[3 * i], triples[3 * i + 1], triples[3 * i + 2], 1))
                .toList();
        return new Contacts(
                1
                        + rows.stream()
                                .mapToInt(row -> Math.max(row.source(), row.target()))
                                .max()
                                .orElse(0),
                1 + rows.stream().mapToInt(Row::snapshot).max().orElse(0),
                rows);
    }

    /** With repeats, self-loops and empty snapshots. The weights into a node never sum past 1. */
    public static Contacts random(Random random, int nodeCount, int snapshotCount, int mostPerSnapshot) {
        List<Row> rows = new ArrayList<>();
        for (int snapshot = 0; snapshot < snapshotCount; snapshot++) {
            int count = snapshot > 0 && random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(mostPerSnapshot);
            for (int i = 0; i < count; i++) {
                int source = random.nextInt(nodeCount);
                int target = i == 0 ? (source + 1) % nodeCount : random.nextInt(nodeCount);
                rows.add(new Row(source, target, snapshot, random.nextDouble() / count));
            }
        }
        return new Contacts(nodeCount, snapshotCount, rows);
    }

    public TemporalGraph graph() {
        TemporalGraphBuilder builder = new TemporalGraphBuilder(nodeCount, snapshotCount, PROPERTY);
        rows.forEach(row -> builder.add(row.source(), row.target(), row.snapshot(), row.weight()));
        return builder.build();
    }

    public Contacts reversed() {
        return new Contacts(
                nodeCount,
                snapshotCount,
                rows.stream()
                        .map(row -> new Row(row.target(), row.source(), row.snapshot(), row.weight()))
                        .toList());
    }

    public Contacts before(int snapshot) {
        return new Contacts(
                nodeCount,
                snapshot,
                rows.stream().filter(row -> row.snapshot() < snapshot).toList());
    }

    public Contacts undirected() {
        return new Contacts(
                nodeCount,
                snapshotCount,
                Stream.concat(rows.stream(), reversed().rows.stream()).toList());
    }

    /** The same union, with each contact in a random one of so many snapshots. */
    public Contacts scattered(Random random, int snapshots) {
        return new Contacts(
                nodeCount,
                snapshots,
                rows.stream()
                        .map(row -> new Row(row.source(), row.target(), random.nextInt(snapshots), row.weight()))
                        .toList());
    }

    public PlainSnapshot union(Diffusion diffusion) {
        return PlainSnapshot.of(rows, diffusion);
    }

    public List<PlainSnapshot> snapshots(Diffusion diffusion) {
        var bySnapshot = rows.stream().collect(Collectors.groupingBy(Row::snapshot));
        return IntStream.range(0, snapshotCount)
                .mapToObj(snapshot -> PlainSnapshot.of(bySnapshot.getOrDefault(snapshot, List.of()), diffusion))
                .toList();
    }
}
