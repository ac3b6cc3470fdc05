package org.temporalinfluence.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.temporalinfluence.reference.Contacts;

/** Runs a binary of ucrparlay/Influence-Maximization, which takes undirected graphs and one probability. */
record PacImPeer(Path binary) {
    private static final Pattern SECONDS = Pattern.compile("average total time: ([\\d.e-]+)");
    private static final Pattern SEEDS = Pattern.compile("seeds: ([\\d ]+)");

    /** Writes the graph into the folder. The peer takes it for undirected only if its name says "sym". */
    void prepare(Contacts undirected, Path folder) throws IOException {
        List<Set<Integer>> neighbours = Stream.<Set<Integer>>generate(TreeSet::new)
                .limit(undirected.nodeCount())
                .toList();
        undirected.rows().stream()
                .filter(row -> row.source() != row.target())
                .forEach(row -> neighbours.get(row.source()).add(row.target()));
        List<String> lines = new ArrayList<>(List.of(
                "AdjacencyGraph",
                "" + neighbours.size(),
                "" + neighbours.stream().mapToInt(Set::size).sum()));
        int offset = 0;
        for (Set<Integer> ofNode : neighbours) {
            lines.add("" + offset);
            offset += ofNode.size();
        }
        neighbours.forEach(ofNode -> ofNode.forEach(node -> lines.add("" + node)));
        Files.write(folder.resolve("g_sym.adj"), lines);
    }

    /** With the 256 uncompressed sketches of its paper's fastest setting, on two threads. */
    Timed<List<Integer>> solve(Path folder, int seedCount, double probability)
            throws IOException, InterruptedException {
        String output = Peers.run(
                binary,
                folder,
                "g_sym.adj",
                "-k",
                "" + seedCount,
                "-R",
                "256",
                "-UIC",
                "" + probability,
                "-compact",
                "1.0",
                "-t",
                "1");
        return new Timed<>(
                Stream.of(Peers.find(SEEDS, output).strip().split(" ", 0))
                        .map(Integer::valueOf)
                        .toList(),
                1000 * Double.parseDouble(Peers.find(SECONDS, output)));
    }
}
