package org.temporalinfluence.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.temporalinfluence.reference.Jobs;

class TemporalGraphTest {
    private static final int NODES = 5;
    private static final int SNAPSHOTS = 4;

    /** A contact's property is its time, so each one can be followed. */
    @Property(seed = "1", tries = 50)
    void aligningToTheEndEqualsCuttingThereInTheFirstPlace(@ForAll long seed) {
        Random random = new Random(seed);
        int end = (SNAPSHOTS - 1) * Phases.COUNT + random.nextInt(Phases.COUNT);
        int shift = SNAPSHOTS * Phases.COUNT - 1 - end;
        TemporalGraphBuilder partial =
                new TemporalGraphBuilder(NODES, SNAPSHOTS, "time").seenThrough(end % Phases.COUNT);
        TemporalGraphBuilder whole = new TemporalGraphBuilder(NODES, SNAPSHOTS, "time");
        for (int time : random.ints(200, 0, end + 1).toArray()) {
            int source = random.nextInt(NODES);
            int target = random.nextInt(NODES);
            partial.addAt(source, target, time / Phases.COUNT, time % Phases.COUNT, time);
            whole.addAt(source, target, (time + shift) / Phases.COUNT, (time + shift) % Phases.COUNT, time);
        }

        assertThat(arcsOf(Recutting.alignedToEnd(partial.build(), () -> {}))).isEqualTo(arcsOf(whole.build()));
    }

    @Property(seed = "1", tries = 50)
    void theUnionEqualsProjectingIntoOneSnapshot(@ForAll long seed) {
        Random random = new Random(seed);
        // The nodes lie far apart, so that several tasks share the sorting.
        int gap = 1 + random.nextInt(1000);
        TemporalGraphBuilder cut = new TemporalGraphBuilder(NODES * gap, SNAPSHOTS, "time");
        TemporalGraphBuilder uncut = new TemporalGraphBuilder(NODES * gap, 1, "time");
        for (int time :
                random.ints(random.nextInt(100), 0, SNAPSHOTS * Phases.COUNT).toArray()) {
            int source = gap * random.nextInt(NODES);
            int target = gap * random.nextInt(NODES);
            cut.add(source, target, time / Phases.COUNT, time);
            uncut.add(source, target, 0, time);
        }

        assertThat(arcsOf(Jobs.run(2, execution -> Recutting.union(cut.build(), execution))))
                .isEqualTo(arcsOf(uncut.build()));
    }

    @Example
    void aGraphKeepsItsNodePropertiesHoweverItIsCut() {
        TemporalGraph graph = new TemporalGraphBuilder(2, 2)
                .seenThrough(100)
                .addAt(0, 1, 0, 7)
                .addAt(1, 0, 1, 9)
                .build()
                .withNodeProperty("fee", 3, 4);

        assertThat(List.of(
                        Jobs.<TemporalGraph>run(1, execution -> Recutting.union(graph, execution)),
                        Recutting.alignedToEnd(graph, () -> {}),
                        graph.slice(0, 1),
                        graph.since(1)))
                .allSatisfy(recut -> assertThat(recut.nodeProperty("fee")).containsExactly(3, 4));
    }

    @Example
    void theSizeFollowsTheArcsHoweverOftenTheyRepeat() {
        TemporalGraphBuilder builder = new TemporalGraphBuilder(101, 1).seenThrough(100);
        IntStream.range(0, 100_000).forEach(contact -> builder.addAt(100, contact % 100, 0, contact % Phases.COUNT));

        assertThat(builder.build().sizeInBytes()).isBetween(12L * 100, 24L * 100);
    }

    private static List<String> arcsOf(TemporalGraph graph) {
        List<String> arcs = new ArrayList<>();
        for (int snapshot = 0; snapshot < graph.snapshotCount(); snapshot++) {
            for (int arc = graph.firstArc(snapshot); arc < graph.firstArc(snapshot + 1); arc++) {
                arcs.add(List.of(
                                snapshot,
                                graph.source(arc),
                                graph.target(arc),
                                graph.phases().latest(arc))
                        + Arrays.toString(Arrays.stream(
                                        graph.contactProperty("time"),
                                        graph.firstContact(arc),
                                        graph.firstContact(arc + 1))
                                .sorted()
                                .toArray()));
            }
        }
        return arcs;
    }
}
