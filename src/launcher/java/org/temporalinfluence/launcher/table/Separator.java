package org.temporalinfluence.launcher.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What stands between the fields of a line. Where all else is equal, an earlier one is likelier. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    /** As MovieLens has it. CSV knows only single characters, so one that no text holds stands in for it. */
    DOUBLE_COLON('\u001f'),
    SPACES(' ');

    final char character;
    private final Pattern paddedQuote;

    Separator(char character) {
        this.character = character;
        paddedQuote = Pattern.compile("(^|" + Pattern.quote(String.valueOf(character)) + ") ++\"");
    }

    /** The cells of a line by itself. */
    public List<String> split(String line) {
        try {
            return cellsOf(csv().ofCsvRecord(asCsv(line)).stream()
                    .limit(1)
                    .flatMap(row -> row.getFields().stream())
                    .toList());
        } catch (CsvParseException tooManyFields) {
            return List.of(line);
        }
    }

    CsvReader.CsvReaderBuilder csv() {
        return CsvReader.builder().fieldSeparator(character).skipEmptyLines(false);
    }

    /** In CSV, a quote protects a field only if no space comes before it. */
    String asCsv(String line) {
        if (this == DOUBLE_COLON) {
            return line.replace("::", String.valueOf(character));
        }
        if (this == SPACES) {
            return line.replace('\t', ' ').strip();
        }
        return !line.contains(" \"") ? line : paddedQuote.matcher(line).replaceAll("$1\"");
    }

    /** Without empty fields at the end. Between spaces, a time of day stays with the date before it. */
    List<String> cellsOf(List<String> fields) {
        List<String> cells = new ArrayList<>(fields.size());
        for (String field : fields) {
            String cell = Cells.trimmed(field);
            int last = cells.size() - 1;
            if (this == SPACES && last >= 0 && Cells.continuesDate(cells.get(last), cell)) {
                cells.set(last, cells.get(last) + " " + cell);
            } else if (this != SPACES || !cell.isEmpty()) {
                cells.add(cell);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
