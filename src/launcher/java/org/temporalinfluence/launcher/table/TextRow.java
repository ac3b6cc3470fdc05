package org.temporalinfluence.launcher.table;

import java.util.List;

/**
 * One line of a table, or several if a quoted field holds a line break.
 *
 * @param line the number of its first line
 * @param text that line as it stands
 * @param cells without the empty ones at the end
 * @param width the number of cells with those
 */
public record TextRow(long line, String text, List<String> cells, int width, Kind kind, boolean spansLines) {
    /** What its first characters make it. */
    public enum Kind {
        DATA,
        COMMENT,
        /** It starts with a comment sign and no space, as the name {@code #tag} does too. */
        DOUBTFUL
    }

    /** Empty beyond the last. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public boolean isData() {
        return kind == Kind.DATA;
    }
}
