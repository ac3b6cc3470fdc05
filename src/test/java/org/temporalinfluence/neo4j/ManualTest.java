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
        Sample.loadMessages();
        if (page.endsWith("learning.md")) {
            Sample.loadPurchases();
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
