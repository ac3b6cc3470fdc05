package org.temporalinfluence.acceptance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.launcher.ContactFile;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.PlainPersistence;

/** Public networks from SNAP, found in the folder that {@code INFLUENCE_DATA} names. */
public enum RealNetwork {
    DEPT3("email-Eu-core-temporal-Dept3.txt.gz"),
    COLLEGE_MSG("CollegeMsg.txt.gz"),
    EMAIL_EU("email-Eu-core-temporal.txt.gz"),
    MATH_OVERFLOW("sx-mathoverflow.txt.gz"),
    ASK_UBUNTU("sx-askubuntu-a2q.txt.gz");

    private static final int SECONDS_PER_DAY = 86_400;

    private final String fileName;

    /** The network by UTC day, with each name's number. */
    public record Daily(Contacts contacts, Map<String, Integer> numbers) {
        /** The seeds' persistence by the plain simulator, at a {@code minDuration} of 2. */
        public int score(List<String> seeds, double coverage, Diffusion diffusion) {
            return PlainPersistence.simulated(
                    contacts.snapshots(diffusion),
                    seeds.stream().map(numbers::get).toList(),
                    coverage * contacts.nodeCount());
        }
    }

    RealNetwork(String fileName) {
        this.fileName = fileName;
    }

    public Path path() {
        return Path.of(System.getenv().getOrDefault("INFLUENCE_DATA", ""), fileName);
    }

    public boolean isPresent() {
        return Files.isRegularFile(path());
    }

    /** Cut into days here, so that the plugin's projection is checked too. */
    public Daily byDay() {
        Map<String, Integer> numbers = new HashMap<>();
        List<Contacts.Row> rows = new ArrayList<>();
        try (ContactFile file = new ContactFile(path())) {
            for (ContactFile.Row row = file.next(); row != null; row = file.next()) {
                int source = numbers.computeIfAbsent(row.source(), name -> numbers.size());
                int target = numbers.computeIfAbsent(row.target(), name -> numbers.size());
                rows.add(new Contacts.Row(source, target, (int) (Long.parseLong(row.time()) / SECONDS_PER_DAY), 1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        LongSummaryStatistics days =
                rows.stream().mapToLong(Contacts.Row::snapshot).summaryStatistics();
        rows.replaceAll(row -> new Contacts.Row(row.source(), row.target(), row.snapshot() - (int) days.getMin(), 1));
        return new Daily(new Contacts(numbers.size(), (int) (days.getMax() - days.getMin() + 1), rows), numbers);
    }
}
