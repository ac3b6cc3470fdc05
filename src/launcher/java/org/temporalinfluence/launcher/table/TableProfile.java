package org.temporalinfluence.launcher.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** What all the rows of a table hold, column by column. */
public final class TableProfile {
    /** Tuning: columns beyond these are found only by a heading or a flag. */
    private static final int COLUMNS_PROFILED = 256;

    private final List<ColumnProfile> columns = new ArrayList<>();
    private final Map<Integer, Long> rowsByWidth = new TreeMap<>();
    private long rows;
    private int mostCells;
    private int usualWidth;

    private TableProfile() {}

    public static TableProfile of(TextTable table, Predicate<TextRow> isRow) throws IOException {
        TableProfile profile = new TableProfile();
        table.forEachRow("Reading", row -> {
            if (row.isData() && isRow.test(row)) {
                profile.add(row);
            }
        });
        profile.usualWidth = profile.commonestWidth();
        return profile;
    }

    /** An empty profile beyond the last. */
    public ColumnProfile column(int column) {
        return column >= 0 && column < columns.size() ? columns.get(column) : new ColumnProfile();
    }

    public long rows() {
        return rows;
    }

    /** The commonest number of columns above 1, without those at the end that no row fills. A tie goes to 3, or to fewer. */
    public int usualWidth() {
        return usualWidth;
    }

    private int commonestWidth() {
        return rowsByWidth.entrySet().stream()
                .filter(entry -> entry.getKey() > 1)
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(entry -> entry.getKey() == 3))
                .map(Map.Entry::getKey)
                .map(width -> Math.min(width, mostCells))
                .orElse(1);
    }

    public int greatestWidth() {
        return mostCells;
    }

    public boolean isEven() {
        return rowsByWidth.size() == 1;
    }

    private void add(TextRow row) {
        rows++;
        mostCells = Math.max(mostCells, row.cells().size());
        rowsByWidth.merge(row.width(), 1L, Long::sum);
        for (int column = 0; column < Math.min(COLUMNS_PROFILED, row.cells().size()); column++) {
            if (column == columns.size()) {
                columns.add(new ColumnProfile());
            }
            columns.get(column).add(row.cell(column));
        }
    }
}
