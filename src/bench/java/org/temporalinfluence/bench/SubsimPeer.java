package org.temporalinfluence.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.neo4j.io.fs.FileUtils;
import org.temporalinfluence.reference.Contacts;

/** Runs a binary of qtguo/subsim with weighted cascade and an epsilon of 0.01. */
record SubsimPeer(Path binary) {
    private static final Pattern SECONDS = Pattern.compile("Time \\(sec\\): ([\\d.e-]+)");

    /** The time is the peer's own figure, which leaves out reading the graph. */
    record Answer(List<Integer> seeds, double seconds) {}

    List<Answer> solve(Contacts contacts, int seedCount, int runs) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("subsim");
        try {
            List<String> lines = new ArrayList<>(contacts.rows().stream()
                    .filter(row -> row.source() != row.target())
                    .map(row -> row.source() + " " + row.target())
                    .distinct()
                    .toList());
            lines.add(0, contacts.nodeCount() + " " + lines.size());
            Files.write(Files.createDirectory(folder.resolve("graphInfo")).resolve("g"), lines);
            Peers.run(binary, folder, "-func=format", "-gname=g", "-pdist=wc");
            List<Answer> answers = new ArrayList<>();
            for (int run = 0; run < runs; run++) {
                String output =
                        Peers.run(binary, folder, "-func=im", "-gname=g", "-eps=0.01", "-seedsize=" + seedCount);
                List<String> seeds =
                        Files.readAllLines(folder.resolve("result/seed/seed_g_subsim_k" + seedCount + "_wc"));
                answers.add(new Answer(
                        seeds.stream().map(Integer::valueOf).toList(),
                        Double.parseDouble(Peers.find(SECONDS, output))));
            }
            return answers;
        } finally {
            FileUtils.deleteDirectory(folder);
        }
    }
}
