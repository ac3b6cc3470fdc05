package org.temporalinfluence.launcher;

import de.siegmar.fastcsv.reader.CsvReader;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands between the fields of a line. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    SPACES(' ');

    private static final Pattern WHITESPACE = Pattern.compile("\\s+");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern PADDED_QUOTE = Pattern.compile("(^|[\\t;,|]) +\"");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /** The first that most of the lines hold. A title need not, and a name may hold another. */
    static Separator of(List<String> lines) {
        List<String> unquoted = lines.stream()
                .map(line -> QUOTED.matcher(line.strip()).replaceAll(""))
                .toList();
        return Stream.of(values())
                .filter(one -> 2
                                * unquoted.stream()
                                        .filter(line -> line.indexOf(one.character) >= 0)
                                        .count()
                        >= lines.size())
                .findFirst()
                .orElse(SPACES);
    }

    /** Without empty fields at the end. Between spaces, a time of day stays with the date before it. */
    List<String> split(String line) {
        Stream<String> raw;
        if (line.indexOf('"') < 0) {
            raw = Arrays.stream(
                    this == SPACES
                            ? WHITESPACE.split(line.strip(), 0)
                            : line.split(this == BAR ? "\\|" : String.valueOf(character), 0));
        } else {
            String tight =
                    this == SPACES ? line.strip() : PADDED_QUOTE.matcher(line).replaceAll("$1\"");
            raw =
                    CsvReader.builder()
                            .fieldSeparator(character)
                            .ofCsvRecord(tight)
                            .iterator()
                            .next()
                            .getFields()
                            .stream()
                            .filter(field -> this != SPACES || !field.isEmpty());
        }
        List<String> fields = new ArrayList<>();
        raw.map(Separator::trimmed).forEach(field -> {
            int last = fields.size() - 1;
            if (this == SPACES && last >= 0 && TimeSpellings.continues(fields.get(last), field)) {
                fields.set(last, fields.get(last) + " " + field);
            } else {
                fields.add(field);
            }
        });
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    /** Two spellings of one accented name must be one node. */
    private static String trimmed(String field) {
        return Normalizer.normalize(
                field.replace('\u00a0', ' ').replace('\u202f', ' ').strip(), Normalizer.Form.NFC);
    }
}
