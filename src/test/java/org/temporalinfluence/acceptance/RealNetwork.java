package org.temporalinfluence.acceptance;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.launcher.file.CheckedContacts;
import org.temporalinfluence.launcher.file.ContactFile;
import org.temporalinfluence.launcher.file.FileFlags;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.DelayedSimulator;
import org.temporalinfluence.reference.Estimate;
import org.temporalinfluence.reference.PlainDelay;
import org.temporalinfluence.reference.PlainPersistence;
import org.temporalinfluence.reference.PlainSimulator;

/** Public networks, found in the folder that {@code INFLUENCE_DATA} names. */
public enum RealNetwork {
    DEPT3("email-Eu-core-temporal-Dept3.txt.gz"),
    COLLEGE_MSG("CollegeMsg.txt.gz"),
    EMAIL_EU("email-Eu-core-temporal.txt.gz"),
    MATH_OVERFLOW("sx-mathoverflow.txt.gz"),
    ASK_UBUNTU("sx-askubuntu-a2q.txt.gz"),
    NET_HEPT("NetHEPT.txt.gz"),
    WIKI_VOTE("wiki-Vote.txt.gz"),
    EPINIONS("soc-Epinions1.txt.gz"),
    SLASHDOT("soc-Slashdot0902.txt.gz"),
    SFHH("SFHH_tij.dat.gz"),
    WORKPLACE("workplace_InVS15_tij.dat.gz"),
    BITCOIN_OTC("soc-sign-bitcoinotc.csv.gz");

    private static final int SECONDS_PER_DAY = 86_400;

    private final String fileName;

    /** The network in snapshots, with each name's number. */
    public record Sliced(Contacts contacts, Map<String, Integer> numbers) {
        public List<Integer> numbersOf(List<String> names) {
            return names.stream().map(numbers::get).toList();
        }

        /** The seeds' spread by the plain simulator, on a network without times. */
        public double spread(List<String> seeds, Double probability, double error) {
            return simulatedSpread(contacts, numbersOf(seeds), cascade(probability), error);
        }

        /** The seeds' persistence by the plain simulator, at a {@code minDuration} of 2. */
        public int score(List<String> seeds, double coverage, Diffusion diffusion) {
            return PlainPersistence.simulated(
                    contacts.snapshots(diffusion), numbersOf(seeds), coverage * contacts.nodeCount());
        }
    }

    RealNetwork(String fileName) {
        this.fileName = fileName;
    }

    /** IC at one probability, or weighted cascade for null. */
    public static Diffusion cascade(Double probability) {
        return probability == null
                ? Diffusion.DEFAULT
                : new Diffusion(Model.IC, new Probability.Constant(probability), RepeatedContacts.ONCE);
    }

    /** {@code error} is the standard error, as a share of the spread. */
    public static double simulatedSpread(Contacts contacts, List<Integer> seeds, Diffusion diffusion, double error) {
        return Estimate.toWithin(
                error, new PlainSimulator(contacts.snapshots(diffusion).get(0), 0).runsOf(seeds));
    }

    /** With the default model and delay. */
    public static double simulatedSpreadBy(int deadline, Contacts contacts, List<Integer> seeds, double error) {
        DelayedSimulator simulator =
                new DelayedSimulator(contacts, Diffusion.DEFAULT, PlainDelay.of(contacts, Delay.DEFAULT, null));
        return Estimate.toWithin(error, () -> simulator.run(seeds, deadline));
    }

    public Path path() {
        return dataFile(fileName);
    }

    public static Path dataFile(String fileName) {
        return Path.of(System.getenv().getOrDefault("INFLUENCE_DATA", ""), fileName);
    }

    /** As the launcher reads it without flags, for a solver that needs no times. */
    CheckedContacts read() throws IOException {
        return new CheckedContacts(new ContactFile(path(), new FileFlags(), false), false);
    }

    /** Skips the calling test otherwise. */
    void assumePresent() {
        assumeTrue(isPresent(), "Set INFLUENCE_DATA to a folder with " + fileName);
    }

    public boolean isPresent() {
        return Files.isRegularFile(path());
    }

    /** One snapshot if it has no times. */
    public Sliced byDay() {
        return cutEvery(SECONDS_PER_DAY);
    }

    /** Cut here, so that the plugin's projection is checked too. */
    public Sliced cutEvery(int seconds) {
        Map<String, Integer> numbers = new HashMap<>();
        List<Contacts.Row> rows = new ArrayList<>();
        try {
            read().forEach(row -> {
                int source = numbers.computeIfAbsent(row.source(), name -> numbers.size());
                int target = numbers.computeIfAbsent(row.target(), name -> numbers.size());
                int snapshot = row.time() == null
                        ? 0
                        : (int) (Double.parseDouble(row.time().toString()) / seconds);
                rows.add(new Contacts.Row(source, target, snapshot, 1));
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        LongSummaryStatistics span =
                rows.stream().mapToLong(Contacts.Row::snapshot).summaryStatistics();
        rows.replaceAll(row -> new Contacts.Row(row.source(), row.target(), row.snapshot() - (int) span.getMin(), 1));
        return new Sliced(new Contacts(numbers.size(), (int) (span.getMax() - span.getMin() + 1), rows), numbers);
    }
}
