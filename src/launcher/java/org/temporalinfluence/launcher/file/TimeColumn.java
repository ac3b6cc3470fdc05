package org.temporalinfluence.launcher.file;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.temporalinfluence.launcher.table.Cells;
import org.temporalinfluence.launcher.table.TableProfile;
import org.temporalinfluence.launcher.table.TextRow;
import org.temporalinfluence.launcher.terminal.BadInput;

/** Reads the cells of a file's times, and leaves them as text that the plugin can read. */
final class TimeColumn {
    /** Day 1 is 1 January 1900, but spreadsheets count a 29 February in that year. */
    private static final LocalDateTime SPREADSHEET_EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);

    /** The day after 31 December 9999. */
    private static final int END_OF_DAYS = 2_958_466;

    /** The name of the zone that a mail's date may have after its offset. */
    private static final Pattern REMARK = Pattern.compile(" ?\\([^()]*+\\)$");

    private final Layout layout;
    private final FileFlags flags;
    private final boolean mayBeSpreadsheetDays;
    private final boolean isSpreadsheetDays;

    TimeColumn(Layout layout, TableProfile profile, FileFlags flags) {
        this.layout = layout;
        this.flags = flags;
        mayBeSpreadsheetDays = flags.timeUnit == null
                && flags.timeFormat == null
                && !flags.timesArePlainNumbers()
                && profile.column(layout.time()).holdsLikelyDays()
                && (layout.header().exists() || !profile.column(layout.time()).holdsSensorTimes() || layout.time() > 0);
        isSpreadsheetDays = FileFlags.SPREADSHEET_DAYS.equalsIgnoreCase(flags.timeUnit)
                || (mayBeSpreadsheetDays
                        && Headings.speaksOfDays(layout.header().heading(layout.time())));
    }

    /** Empty if the value is missing. */
    String cellOf(TextRow row) {
        String cell = Cells.unwrapped(row.cell(layout.time()));
        if (Cells.isNull(cell)) {
            return "";
        }
        if (Cells.isNumber(cell)) {
            return isSpreadsheetDays ? dateOfDay(cell) : flags.timeFormat == null ? cell.replace(',', '.') : cell;
        }
        String whole = layout.timeOfDay() == Layout.NONE
                ? cell
                : (cell + " " + Cells.unwrapped(row.cell(layout.timeOfDay()))).strip();
        return flags.timeFormat != null
                ? whole
                : StringUtils.normalizeSpace(
                        whole.endsWith(")") ? REMARK.matcher(whole).replaceFirst("") : whole);
    }

    boolean isSpreadsheetDays() {
        return isSpreadsheetDays;
    }

    /** The same numbers could count the seconds of a day. */
    void refuseDoubtfulDays(String example, long line) {
        if (mayBeSpreadsheetDays && !isSpreadsheetDays && Cells.isNumber(example) && Cells.numberOf(example) > 0) {
            String unit = flags.kind.flagNames.flagOf("timeUnit");
            throw new BadInput("Line " + line + " has the time " + example + ", which looks like a spreadsheet's date, "
                    + dateOfDay(example).replace('T', ' ') + ". If the times are such dates, add " + unit + " "
                    + FileFlags.SPREADSHEET_DAYS
                    + ". If they are seconds, add " + unit + " SECONDS, and if they are rounds, give "
                    + (flags.kind == RowKind.ADOPTION ? "--step" : "--snapshot") + " as a plain number.");
        }
    }

    /** To the second, as exports cut off the fraction's last digits. */
    private static String dateOfDay(String number) {
        double days = Cells.numberOf(number);
        return days >= 1 && days < END_OF_DAYS
                ? SPREADSHEET_EPOCH
                        .plusSeconds(Math.round(days * Duration.ofDays(1).toSeconds()))
                        .toString()
                : "day " + number;
    }
}
