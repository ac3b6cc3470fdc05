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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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
                    "acquireWriteLock diffusion execution forecast launcher learning neural objective reference sampling solver unrestricted"),
            Map.entry(
                    "benchmarks.md",
                    "campaigns cliffs faults gds jobs launcher learning loops papers projection scale sweep threads"),
            Map.entry("future.md", "expectedLinks influenceForecast trueLinks"),
            Map.entry("gds.md", "mutate nodeId"),
            Map.entry("java.md", "loneSpreads plan solve"),
            Map.entry(
                    "launcher.md",
                    "bip customer date fee id item json name null price product sym symmetric time user value worth"),
            Map.entry("learning.md", "bestConstant learned predictedFollowers trueFollowers weightedCascade"),
            Map.entry(
                    "operations.md",
                    "cancelOnError chromedriver crontab influenceForecast p pRank plugins statusDetails"),
            Map.entry("projections.md", "a false hh mm yyyy"),
            Map.entry("tutorial.md", "at"),
            Map.entry("writing.md", "p pRank"));

    static List<Path> pagesWithCypher() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path page : ManualPages.all()) {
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
        for (Path page : ManualPages.all()) {
            List<String> others = List.of(
                    OTHER_WORDS.getOrDefault(page.getFileName().toString(), "").split(" ", 0));
            Pattern.compile("`[^`]+`")
                    .matcher(ManualPages.proseOf(page))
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
        SoftAssertions tables = new SoftAssertions();
        do {
            List<Map<String, Object>> result = List.of();
            for (String statement : example.group(1).strip().split(";\\s*", 0)) {
                result = rows(statement);
                assertThat(result.isEmpty()).as(statement).isEqualTo(statement.startsWith("CREATE INDEX"));
            }
            if (example.group(2) != null) {
                tables.assertThat(asTable(result, example.group(2)))
                        .as("%s", page)
                        .isEqualTo(example.group(2));
            }
        } while (example.find());
        tables.assertAll();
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
        for (String topic : List.of("projection", "actions", "data")) {
            names.add(topic);
            column("CALL influence.help('" + topic + "') YIELD name").forEach(key -> names.add((String) key));
        }
        return names;
    }

    /** The result as a table with the columns of the one shown, so that a failure gives the text to paste. */
    private static String asTable(List<Map<String, Object>> result, String shown) {
        List<String> head = shown.lines().limit(2).toList();
        List<String> columns = Arrays.stream(head.get(0).substring(1).split("\\|"))
                .map(String::strip)
                .toList();
        Stream<String> body = result.stream()
                .map(row -> columns.stream()
                        .map(column -> String.valueOf(row.get(column)))
                        .collect(Collectors.joining(" | ", "| ", " |")));
        return Stream.concat(head.stream(), body).collect(Collectors.joining("\n", "", "\n"));
    }
}
