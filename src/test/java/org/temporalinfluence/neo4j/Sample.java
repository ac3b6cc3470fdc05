package org.temporalinfluence.neo4j;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Loads the files in {@code examples}, as the tour does. */
final class Sample {
    private static final int HEADER_ROWS = 1;

    private Sample() {}

    static void loadMessages() throws IOException {
        List<List<String>> messages = rowsOf("examples/sample.csv");
        createNodes(
                "Person", messages.stream().flatMap(message -> message.stream().limit(2)));
        TestDatabase.rows("""
                UNWIND $messages AS message MATCH (a:Person {name: message[0]}), (b:Person {name: message[1]})
                CREATE (a)-[:MESSAGED {at: message[2]}]->(b)
                """, Map.of("messages", messages));
    }

    static void loadPurchases() throws IOException {
        List<List<String>> purchases = rowsOf("examples/sample-purchases.csv");
        createNodes("Item", purchases.stream().map(purchase -> purchase.get(1)));
        TestDatabase.rows("""
                UNWIND $purchases AS purchase MATCH (a:Person {name: purchase[0]}), (b:Item {name: purchase[1]})
                CREATE (a)-[:ADOPTED {at: purchase[2]}]->(b)
                """, Map.of("purchases", purchases));
    }

    private static List<List<String>> rowsOf(String path) throws IOException {
        try (CsvReader<CsvRecord> file =
                CsvReader.builder().commentStrategy(CommentStrategy.SKIP).ofCsvRecord(Path.of(path))) {
            return file.stream().skip(HEADER_ROWS).map(CsvRecord::getFields).toList();
        }
    }

    /**
     * Random draws follow the order of the node ids. Those are reused here, so the names are dealt out as in a new
     * database.
     */
    private static void createNodes(String label, Stream<String> names) {
        TestDatabase.rows("""
                UNWIND $names AS name CREATE (n:%s)
                WITH n ORDER BY id(n) WITH collect(n) AS nodes
                UNWIND range(0, size(nodes) - 1) AS i WITH nodes[i] AS n, i SET n.name = $names[i]
                """.formatted(label), Map.of("names", names.distinct().toList()));
    }
}
