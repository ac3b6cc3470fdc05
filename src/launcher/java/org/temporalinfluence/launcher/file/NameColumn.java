package org.temporalinfluence.launcher.file;

import java.util.regex.Pattern;
import org.temporalinfluence.launcher.table.Cells;
import org.temporalinfluence.launcher.table.ColumnProfile;
import org.temporalinfluence.launcher.table.TextRow;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.Terminal;

/** Reads the cells of a column of names, without what other tools put around them. */
record NameColumn(int column, ColumnProfile profile, boolean isCopy) {
    /** Tuning: far beyond any id, and short of a text that ended up in the wrong column. */
    static final int LONGEST_NAME = 1000;

    private static final Pattern ROUNDED_ID = Pattern.compile("\\d[.,]\\d{1,5}E\\+\\d\\d");

    /** Empty if the value is missing. */
    String cellOf(TextRow row) {
        String cell = row.cell(column);
        if (Cells.isNull(cell)
                || (Cells.mayBeGap(cell) && (isCopy || profile.holdsOnlyNumbers() || profile.holdsAddresses()))) {
            return "";
        }
        String bare = profile.isWrapped() || cell.startsWith("=") ? Cells.unwrapped(cell) : cell;
        return profile.holdsWholeNumbersWithPoint() && Cells.isWholeWithPoint(bare)
                ? bare.substring(0, bare.length() - 2)
                : bare;
    }

    static String checked(String name, TextRow row) {
        if (name.length() > LONGEST_NAME) {
            throw new BadInput("Line " + row.line() + " has a name that is longer than the limit of "
                    + Terminal.count(LONGEST_NAME, "character") + ": " + Terminal.excerpt(name));
        }
        if (name.indexOf('\uFFFD') >= 0) {
            throw new BadInput("Line " + row.line() + " has the name '" + name
                    + "', which lost a letter when the file was saved in"
                    + " another encoding. Export it again, as UTF-8.");
        }
        if (name.indexOf('+') > 0 && ROUNDED_ID.matcher(name).matches()) {
            throw new BadInput(
                    "Line " + row.line() + " has the name '" + name + "', a long id that a spreadsheet has rounded, so"
                            + " that different nodes look alike. Export that column again, as text.");
        }
        return name;
    }
}
