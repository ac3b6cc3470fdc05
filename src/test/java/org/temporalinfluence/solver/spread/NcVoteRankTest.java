package org.temporalinfluence.solver.spread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.temporalinfluence.reference.RandomCases.nodesOf;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;

class NcVoteRankTest {
    private static final int NODES = 60;

    /** The election from its definition, with every vote counted anew. */
    private static final class PlainElection {
        private final List<Set<Integer>> neighbours = IntStream.range(0, NODES)
                .<Set<Integer>>mapToObj(node -> new HashSet<>())
                .toList();
        private final double[] ability = new double[NODES];
        private final int[] corenessAround = new int[NODES];

        PlainElection(Contacts contacts) {
            contacts.union(Diffusion.DEFAULT)
                    .arcs()
                    .forEach(arc -> neighbours.get(arc.source()).add(arc.target()));
            Arrays.fill(ability, 1);
            Set<Integer> core = new HashSet<>(IntStream.range(0, NODES).boxed().toList());
            for (int k = 1; !core.isEmpty(); k++) {
                shrink(core, k);
                Arrays.setAll(corenessAround, node -> corenessAround[node] + neighboursIn(core, node));
            }
        }

        double votes(int node) {
            double highest = Math.max(1, Arrays.stream(corenessAround).max().orElseThrow());
            return neighbours.get(node).stream()
                    .mapToDouble(voter -> ability[voter] * (0.5 + 0.5 * corenessAround[voter] / highest))
                    .sum();
        }

        void elect(int winner) {
            double meanDegree = neighbours.stream()
                    .mapToInt(Set::size)
                    .filter(degree -> degree > 0)
                    .average()
                    .orElseThrow();
            ability[winner] = 0;
            for (int node = 0; node < NODES; node++) {
                int voter = node;
                if (neighbours.get(winner).contains(voter)) {
                    ability[voter] = Math.max(0, ability[voter] - 1 / meanDegree);
                } else if (neighbours.get(winner).stream()
                        .anyMatch(near -> neighbours.get(near).contains(voter))) {
                    ability[voter] = Math.max(0, ability[voter] - 1 / (2 * meanDegree));
                }
            }
        }

        private void shrink(Set<Integer> core, int k) {
            if (core.removeIf(node -> neighboursIn(core, node) < k)) {
                shrink(core, k);
            }
        }

        private int neighboursIn(Set<Integer> core, int node) {
            return (int) neighbours.get(node).stream().filter(core::contains).count();
        }
    }

    @Property(seed = "1", tries = 40)
    void eachPickHasTheMostVotes(@ForAll long seed, @ForAll boolean isDirected) {
        Contacts directed = Contacts.random(new Random(seed), NODES, 3, 200);
        Contacts contacts = isDirected ? directed : directed.undirected();
        SpreadSolver solver = new SpreadSolver(new SpreadSettings(
                Diffusion.DEFAULT, SpreadSettings.Algorithm.NC_VOTE_RANK, new Accuracy(0.01, null, null, 1, 0)));
        List<Integer> seeds = nodesOf(Jobs.run(
                1,
                job -> solver.solve(
                        contacts.graph(), Selection.of(15).requiring(3).excluding(4), job)));

        PlainElection election = new PlainElection(contacts);
        for (int rank = 1; rank < seeds.size(); rank++) {
            List<Integer> elected = seeds.subList(0, rank);
            election.elect(elected.get(rank - 1));
            double most = IntStream.range(0, NODES)
                    .filter(node -> node != 4 && !elected.contains(node))
                    .mapToDouble(election::votes)
                    .max()
                    .orElseThrow();
            assertThat(election.votes(seeds.get(rank))).isGreaterThan(most - 1e-9);
        }
    }
}
