package org.temporalinfluence.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.temporalinfluence.reference.Contacts;

/** Runs a binary of qtguo/subsim with weighted cascade and an epsilon of 0.01. */
record SubsimPeer(Path binary) {
    private static final Pattern SECONDS = Pattern.compile("Time \\(sec\\): ([\\d.e-]+)");

    /** Writes the graph into the folder, in the peer's own format. */
    void prepare(Contacts contacts, Path folder) throws IOException, InterruptedException {
        List<String> lines = new ArrayList<>(contacts.rows().stream()
                .filter(row -> row.source() != row.target())
                .map(row -> row.source() + " " + row.target())
                .distinct()
                .toList());
        lines.add(0, contacts.nodeCount() + " " + lines.size());
        Files.write(Files.createDirectory(folder.resolve("graphInfo")).resolve("g"), lines);
        Peers.run(binary, folder, "-func=format", "-gname=g", "-pdist=wc");
    }

    /** The time is the peer's own figure, which leaves out reading the graph. */
    Timed<List<Integer>> solve(Path folder, int seedCount) throws IOException, InterruptedException {
        String output = Peers.run(binary, folder, "-func=im", "-gname=g", "-eps=0.01", "-seedsize=" + seedCount);
        List<String> seeds = Files.readAllLines(folder.resolve("result/seed/seed_g_subsim_k" + seedCount + "_wc"));
        return new Timed<>(
                seeds.stream().map(Integer::valueOf).toList(), 1000 * Double.parseDouble(Peers.find(SECONDS, output)));
    }
}
