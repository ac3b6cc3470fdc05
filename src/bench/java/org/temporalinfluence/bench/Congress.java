package org.temporalinfluence.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.graph.TemporalGraphBuilder;

/** congress-bills, a dense network in which every two sponsors of a bill are a contact. */
final class Congress {
    static final String FILE = "congress-bills-groups.txt.gz";

    private static final String PROJECT_BY_WEEK = """
            UNWIND $keys.people AS name CREATE (person:Person {name: name})
            WITH collect(person) AS people
            UNWIND $keys.bills AS bill
            UNWIND range(2, size(bill) - 1) AS i
            UNWIND range(1, i - 1) AS j
            RETURN influence.graph.project('g', people[bill[i]], people[bill[j]], {time: bill[0]},
                {orientation: 'UNDIRECTED', timeUnit: 'SECONDS', snapshotDuration: 'P7D'}) AS graph""";

    /** By time. */
    final List<Bill> bills;

    /** In the order in which they first appear. */
    final List<String> people;

    /** A bill and its sponsors. */
    record Bill(long time, List<String> sponsors) {
        long contacts() {
            return (long) sponsors.size() * (sponsors.size() - 1) / 2;
        }
    }

    Congress() throws IOException {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(RealNetwork.dataFile(FILE))), StandardCharsets.UTF_8))) {
            bills = lines.lines()
                    .map(line -> List.of(line.strip().split("\\s+", 0)))
                    .map(fields -> new Bill(Long.parseLong(fields.get(0)), fields.subList(1, fields.size())))
                    .sorted(Comparator.comparingLong(Bill::time))
                    .toList();
        }
        people = bills.stream()
                .flatMap(bill -> bill.sponsors().stream())
                .distinct()
                .toList();
    }

    static boolean isPresent() {
        return Files.isRegularFile(RealNetwork.dataFile(FILE));
    }

    LoadedNetwork byWeek() throws IOException {
        return new LoadedNetwork(PROJECT_BY_WEEK, Map.of("people", people, "bills", numbered()));
    }

    /** Undirected. */
    TemporalGraph graph(int snapshotCount) {
        long first = bills.get(0).time();
        long span = bills.get(bills.size() - 1).time() - first + 1;
        TemporalGraphBuilder builder = new TemporalGraphBuilder(people.size(), snapshotCount);
        for (long[] bill : numbered()) {
            int snapshot = (int) ((bill[0] - first) * snapshotCount / span);
            for (int i = 1; i < bill.length; i++) {
                for (int j = 1; j < bill.length; j++) {
                    if (i != j) {
                        builder.add((int) bill[i], (int) bill[j], snapshot);
                    }
                }
            }
        }
        return builder.build();
    }

    /** Each bill as its time and then its sponsors' numbers. */
    private List<long[]> numbered() {
        Map<String, Long> numbers = new HashMap<>();
        people.forEach(name -> numbers.put(name, (long) numbers.size()));
        return bills.stream()
                .map(bill -> LongStream.concat(
                                LongStream.of(bill.time()),
                                bill.sponsors().stream().mapToLong(numbers::get))
                        .toArray())
                .toList();
    }
}
