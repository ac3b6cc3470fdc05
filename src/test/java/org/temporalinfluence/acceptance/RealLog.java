package org.temporalinfluence.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.PlainLog;

/** Public logs of who took part in what, each with the links between its users (Sankar et al., 2020). */
public enum RealLog {
    CHRISTIANITY(2897, 0.17),
    ANDROID(9958, 0.10);

    /** Items are held out by their number's remainder. */
    public static final int FOLDS = 5;

    public static final int HELD_OUT = 4;

    /** The average precision to reach on the held-out items. */
    public final double leastPrecision;

    private final int nodeCount;

    RealLog(int nodeCount, double leastPrecision) {
        this.leastPrecision = leastPrecision;
        this.nodeCount = nodeCount;
    }

    public boolean isPresent() {
        return Files.isRegularFile(path("links")) && Files.isRegularFile(path("actions"));
    }

    /** As they are listed. They are meant to be read in both directions. */
    public Contacts links() {
        return new Contacts(
                nodeCount,
                1,
                rowsOf("links").stream()
                        .map(row -> new Contacts.Row(Integer.parseInt(row[0]), Integer.parseInt(row[1]), 0, 1))
                        .toList());
    }

    /** Its times are seconds. */
    public PlainLog log() {
        return new PlainLog(rowsOf("actions").stream()
                .map(row -> new PlainLog.Adoption(
                        Integer.parseInt(row[0]), Integer.parseInt(row[1]), Double.parseDouble(row[2])))
                .toList());
    }

    private Path path(String part) {
        return RealNetwork.dataFile(name().toLowerCase(Locale.ROOT) + "-" + part + ".txt.gz");
    }

    private List<String[]> rowsOf(String part) {
        try (InputStream bytes = new GZIPInputStream(Files.newInputStream(path(part)))) {
            return new String(bytes.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\\s+", 0))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
