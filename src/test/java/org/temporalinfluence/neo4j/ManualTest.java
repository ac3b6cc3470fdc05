package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.temporalinfluence.launcher.ContactFile;
import org.temporalinfluence.launcher.FileFlags;
import org.temporalinfluence.neo4j.projection.time.ActionClock;

/**
 * Runs each page's Cypher in order, on the sample. Every query must return a row, and a table straight after a block
 * must be the result of its last statement.
 */
class ManualTest extends CypherTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("```cypher\n(.*?)```\n(?:\n((?:\\|[^\n]*\n)+))?", Pattern.DOTALL);

    /** A word in backticks by itself, or before a colon as in a map. */
    private static final Pattern NAME = Pattern.compile("(?<=^`)[a-z][A-Za-z]*(?=`$)|\\b[a-z][A-Za-z]*(?=: )");

    /** By page, the words that look like keys and are something else. */
    private static final Map<String, String> OTHER_WORDS = Map.ofEntries(
            Map.entry("README.md", "plugins"),
            Map.entry("administration.md", "crontab editor influenceForecast p pRank publisher reader system"),
            Map.entry(
                    "architecture.md",
                    "acquireWriteLock diffusion execution forecast learning neural objective reference sampling solver unrestricted"),
            Map.entry(
                    "benchmarks.md",
                    "campaigns cliffs faults gds jobs learning loops papers projection scale sweep threads"),
            Map.entry("future.md", "expectedLinks influenceForecast trueLinks"),
            Map.entry("gds.md", "mutate nodeId"),
            Map.entry("java.md", "loneSpreads plan solve"),
            Map.entry("launcher.md", "customer date fee id item json name price product time user value worth"),
            Map.entry("learning.md", "bestConstant learned predictedFollowers trueFollowers weightedCascade"),
            Map.entry(
                    "operations.md",
                    "cancelOnError chromedriver crontab influenceForecast p pRank plugins statusDetails"),
            Map.entry("projections.md", "a data endTime false hh mm time yyyy"),
            Map.entry("writing.md", "p pRank"));

    static List<Path> pagesWithCypher() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path page : pages()) {
            if (Files.readString(page).contains("```cypher")) {
                pages.add(page);
            }
        }
        return pages;
    }

    @Test
    void everyKeyAndColumnThatThePagesNameExists() throws IOException {
        Set<String> known = namesInTheProduct();
        List<String> unknown = new ArrayList<>();
        for (Path page : pages()) {
            List<String> others = List.of(
                    OTHER_WORDS.getOrDefault(page.getFileName().toString(), "").split(" ", 0));
            Pattern.compile("`[^`]+`")
                    .matcher(Files.readString(page).replaceAll("(?s)```.*?```", ""))
                    .results()
                    .flatMap(code -> NAME.matcher(code.group()).results())
                    .map(MatchResult::group)
                    .filter(name -> !known.contains(name) && !others.contains(name))
                    .forEach(name -> unknown.add(page + ": " + name));
        }
        assertThat(unknown).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pagesWithCypher")
    void examplesRunAndGiveWhatIsShown(Path page) throws IOException {
        loadSample();
        if (page.endsWith("learning.md")) {
            loadPurchases();
        }
        Matcher example = EXAMPLE.matcher(Files.readString(page).replace("\r\n", "\n"));
        assertThat(example.find()).isTrue();
        do {
            List<Map<String, Object>> result = List.of();
            for (String statement : example.group(1).strip().split(";\\s*", 0)) {
                result = rows(statement);
                assertThat(result.isEmpty()).as(statement).isEqualTo(statement.startsWith("CREATE INDEX"));
            }
            if (example.group(2) != null) {
                assertShown(result, example.group(2));
            }
        } while (example.find());
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> manual = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), manual.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    /** The parts of the procedures' names, and their arguments, columns and keys. */
    private static Set<String> namesInTheProduct() {
        Set<String> names = new HashSet<>();
        for (Map<String, Object> procedure : rows("""
                SHOW PROCEDURES YIELD name, argumentDescription, returnDescription WHERE name STARTS WITH 'influence.'
                RETURN name, [field IN argumentDescription | field.name] AS arguments,
                       split(name, '.') + [field IN argumentDescription + returnDescription | field.name] AS words
                """)) {
            ((List<?>) procedure.get("words")).forEach(word -> names.add((String) word));
            if (((List<?>) procedure.get("arguments")).contains("configuration")) {
                names.addAll(keysOf((String) procedure.get("name")));
            }
        }
        names.addAll(ActionClock.KEYS);
        return names;
    }

    private static void loadSample() throws IOException {
        List<List<String>> messages = rowsOf("examples/sample.csv");
        createNodes(
                "Person", messages.stream().flatMap(message -> message.stream().limit(2)));
        TestDatabase.rows("""
                UNWIND $messages AS message MATCH (a:Person {name: message[0]}), (b:Person {name: message[1]})
                CREATE (a)-[:MESSAGED {at: message[2]}]->(b)
                """, Map.of("messages", messages));
    }

    private static void loadPurchases() throws IOException {
        List<List<String>> purchases = rowsOf("examples/sample-purchases.csv");
        createNodes("Item", purchases.stream().map(purchase -> purchase.get(1)));
        TestDatabase.rows("""
                UNWIND $purchases AS purchase MATCH (a:Person {name: purchase[0]}), (b:Item {name: purchase[1]})
                CREATE (a)-[:ADOPTED {at: purchase[2]}]->(b)
                """, Map.of("purchases", purchases));
    }

    private static List<List<String>> rowsOf(String path) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        try (ContactFile file = new ContactFile(Path.of(path), new FileFlags(), true)) {
            for (ContactFile.Row row = file.next(); row != null; row = file.next()) {
                rows.add(List.of(row.source(), row.target(), row.time()));
            }
        }
        return rows;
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

    private static void assertShown(List<Map<String, Object>> result, String table) {
        List<List<String>> lines = table.lines()
                .map(line -> Arrays.stream(line.substring(1).split("\\|"))
                        .map(String::strip)
                        .toList())
                .toList();
        List<List<String>> found = result.stream()
                .map(row -> lines.get(0).stream()
                        .map(column -> String.valueOf(row.get(column)))
                        .toList())
                .toList();
        assertThat(found).isEqualTo(lines.subList(2, lines.size()));
    }
}
