package org.temporalinfluence.reference;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.reference.PlainSnapshot.Arc;

/** Exact spread, by listing every world of live arcs. For fewer than 32 nodes and a dozen arcs. */
public final class Enumeration {
    record World(double probability, List<Arc> live) {}

    private List<World> worlds = List.of(new World(1, List.of()));

    public Enumeration(PlainSnapshot snapshot) {
        Collection<List<Arc>> draws = snapshot.model() == Model.IC
                ? snapshot.arcs().stream().map(List::of).toList()
                : snapshot.arcs().stream()
                        .collect(Collectors.groupingBy(Arc::target))
                        .values();
        draws.forEach(this::drawAtMostOneOf);
    }

    public double spread(Collection<Integer> seeds) {
        return worlds.stream()
                .mapToDouble(world -> world.probability() * Integer.bitCount(reached(world, seeds)))
                .sum();
    }

    public double chanceOfReaching(int node, Collection<Integer> seeds) {
        return worlds.stream()
                .mapToDouble(world -> world.probability() * (reached(world, seeds) >> node & 1))
                .sum();
    }

    /** What the node adds to the seeds, in the worlds where those reach just the {@code active} nodes. */
    public double gainAfter(Collection<Integer> seeds, Collection<Integer> active, int node) {
        int seen = active.stream().mapToInt(member -> 1 << member).sum();
        List<World> possible =
                worlds.stream().filter(world -> reached(world, seeds) == seen).toList();
        return possible.stream()
                        .mapToDouble(
                                world -> world.probability() * Integer.bitCount(reached(world, List.of(node)) & ~seen))
                        .sum()
                / possible.stream().mapToDouble(World::probability).sum();
    }

    List<World> worlds() {
        return worlds;
    }

    private void drawAtMostOneOf(List<Arc> arcs) {
        List<World> next = new ArrayList<>();
        for (World world : worlds) {
            double none = 1;
            for (Arc arc : arcs) {
                List<Arc> live = new ArrayList<>(world.live());
                live.add(arc);
                next.add(new World(world.probability() * arc.probability(), live));
                none -= arc.probability();
            }
            if (none > 1e-12) {
                next.add(new World(world.probability() * none, world.live()));
            }
        }
        worlds = next;
    }

    private static int reached(World world, Collection<Integer> seeds) {
        int reached = 0;
        for (int seed : seeds) {
            reached |= 1 << seed;
        }
        int before = -1;
        while (reached != before) {
            before = reached;
            for (Arc arc : world.live()) {
                reached |= (reached >> arc.source() & 1) << arc.target();
            }
        }
        return reached;
    }
}
