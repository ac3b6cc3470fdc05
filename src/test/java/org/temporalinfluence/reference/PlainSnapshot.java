package org.temporalinfluence.reference;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;

/** One snapshot's tries, straight from the definitions. Where every contact tries, each stays an arc of its own. */
public record PlainSnapshot(Model model, List<Arc> arcs) {
    /** One try. */
    public record Arc(int source, int target, double probability) {}

    static PlainSnapshot of(List<Contacts.Row> rows, Diffusion diffusion) {
        Map<Integer, List<Contacts.Row>> byTarget = rows.stream()
                .filter(row -> row.source() != row.target())
                .collect(Collectors.groupingBy(Contacts.Row::target, TreeMap::new, Collectors.toList()));
        List<Arc> arcs = new ArrayList<>();
        for (List<Contacts.Row> into : byTarget.values()) {
            List<Contacts.Row> tries =
                    diffusion.repeatedContacts() == RepeatedContacts.EACH ? into : heaviestOfEachSource(into);
            for (Contacts.Row row : tries) {
                arcs.add(new Arc(row.source(), row.target(), probability(diffusion.probability(), row, tries.size())));
            }
        }
        return new PlainSnapshot(diffusion.model(), arcs);
    }

    public Set<Integer> activeNodes() {
        Set<Integer> nodes = new HashSet<>();
        arcs.forEach(arc -> nodes.addAll(List.of(arc.source(), arc.target())));
        return nodes;
    }

    private static List<Contacts.Row> heaviestOfEachSource(List<Contacts.Row> rows) {
        Map<Integer, Contacts.Row> heaviest = new TreeMap<>();
        rows.forEach(row -> heaviest.merge(row.source(), row, (a, b) -> a.weight() >= b.weight() ? a : b));
        return List.copyOf(heaviest.values());
    }

    private static double probability(Probability rule, Contacts.Row row, int triesIntoTarget) {
        if (rule instanceof Probability.Constant constant) {
            return constant.value();
        } else if (rule instanceof Probability.FromProperty) {
            return row.weight();
        } else if (rule instanceof Probability.WeightedCascade) {
            return 1.0 / triesIntoTarget;
        }
        throw new IllegalArgumentException("The reference cannot know the draws of " + rule);
    }
}
