package org.temporalinfluence.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.neo4j.io.fs.FileUtils;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.reference.Contacts;

/** Runs a binary of the persistence paper's own code, ZJU-DAILY/INFPM, with the paper's 6,000 samples a snapshot. */
record InfpmPeer(Path binary) {
    private static final Pattern SEEDS = Pattern.compile("(?m)^seeds: \\[(.*)]");
    private static final Pattern SECONDS = Pattern.compile("Total Time: ([\\d.]+)");
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    /** The time is the peer's own figure, which leaves out reading the graph. */
    record Answer(List<String> seeds, double seconds) {}

    Answer solve(RealNetwork.Sliced network, String algorithm, int seedCount, double coverage)
            throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("infpm");
        try {
            Contacts contacts = network.contacts();
            Files.writeString(
                    folder.resolve("attribute.txt"),
                    contacts.nodeCount() + " " + contacts.rows().size());
            Files.write(
                    folder.resolve("graph.txt"),
                    contacts.rows().stream()
                            .map(row -> row.source() + " " + row.target() + " " + 86_400L * row.snapshot())
                            .toList());
            // It takes a share of the nodes, rounds down and adds one.
            double share = (seedCount - 0.5) / contacts.nodeCount();
            String output = Peers.run(
                    binary,
                    folder,
                    "-dataset=./",
                    "-R=6000",
                    "-theta=2",
                    "-k=" + share,
                    "-alpha=" + coverage,
                    "-alg=" + algorithm);
            Map<String, String> names = new HashMap<>();
            network.numbers().forEach((name, number) -> names.put(number.toString(), name));
            List<String> seeds = NUMBER.matcher(Peers.find(SEEDS, output))
                    .results()
                    .map(MatchResult::group)
                    .map(names::get)
                    .toList();
            return new Answer(seeds, Double.parseDouble(Peers.find(SECONDS, output)));
        } finally {
            FileUtils.deleteDirectory(folder);
        }
    }
}
