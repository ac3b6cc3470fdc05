package org.temporalinfluence.launcher.table;

import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of one cell looks like. */
public final class Cells {
    /** Longer text is no time or number, and is kept from the patterns. */
    private static final int LONGEST_VALUE = 80;

    private static final String WEEKDAY = "((mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?";
    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
    private static final Pattern DATE = Pattern.compile("(?i)" + WEEKDAY
            + "((\\d{1,4}(?<mark>[-/.])\\w{1,3}\\k<mark>\\d{1,4}|(19|20)\\d\\d-[01]\\d)(,?[T ] *\\d[^,;|]*(,\\d+\\S*)?)?"
            + "|(\\d{1,2} +)?" + MONTH + " [^;|]*\\b(19|20)\\d\\d\\b(,? [^,;|]*)?)");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+([.,]\\d+)?|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d{1,2}:\\d\\d[\\d:.]*( ?[AaPp][Mm])?");
    private static final Pattern AFTER_DATE =
            Pattern.compile("\\d{1,2}:\\d\\d\\S*|[AaPp][Mm]|UTC|GMT|[+-]\\d\\d:?\\d\\d");
    private static final Set<String> NULLS = Set.of("", "null", "NULL", "\\N");
    private static final Set<String> GAPS = Set.of("NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NaT", "None", "-");

    private Cells() {}

    /** How databases export a missing value. */
    public static boolean isNull(String cell) {
        return cell.length() <= 4 && NULLS.contains(cell);
    }

    /** How other tools do, though each of these could be a name too. */
    public static boolean mayBeGap(String cell) {
        return cell.length() <= 4 && GAPS.contains(cell);
    }

    public static boolean isNumber(String cell) {
        return isDigits(cell)
                || (mayBeValue(cell)
                        && !Character.isLetter(cell.charAt(0))
                        && NUMBER.matcher(cell).matches());
    }

    public static boolean isDigits(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
                return false;
            }
        }
        return !cell.isEmpty() && cell.length() <= LONGEST_VALUE;
    }

    /** For a cell that {@link #isNumber}. */
    public static double numberOf(String cell) {
        return Double.parseDouble(cell.replace(',', '.'));
    }

    public static boolean isDate(String cell) {
        return cell.length() >= 6
                && mayBeValue(cell)
                && !isDigits(cell)
                && DATE.matcher(cell).matches();
    }

    public static boolean isTimeOfDay(String cell) {
        return cell.indexOf(':') > 0
                && mayBeValue(cell)
                && TIME_OF_DAY.matcher(cell).matches();
    }

    /** Whether it counts from 1970 to some time between 1973 and 2200, in seconds or a finer unit. */
    static boolean isUnixTime(String digits) {
        // With an exponent it could as well be a long id that a spreadsheet has rounded.
        double number = digits.length() < 9 || digits.contains("E") ? 0 : numberOf(digits);
        double seconds = number;
        while (seconds >= 1e11 && number < 1e19) {
            seconds /= 1000;
        }
        return seconds >= 1e8 && seconds < 7.3e9;
    }

    /** A date or a Unix time, which hardly anything else looks like. */
    public static boolean isPlainlyTime(String cell) {
        return isNumber(cell) ? isUnixTime(cell) : isDate(cell);
    }

    public static boolean isTimeOrNumber(String cell) {
        String bare = unwrapped(cell);
        return isNumber(bare) || isDate(bare);
    }

    /** Without the further quotes of Neo4j Browser's export, or the {@code ="007"} that protects digits in Excel. */
    public static String unwrapped(String cell) {
        int start = cell.startsWith("=\"") ? 2 : cell.startsWith("\"") ? 1 : 0;
        return start > 0 && cell.length() > start && cell.endsWith("\"")
                ? cell.substring(start, cell.length() - 1).strip()
                : cell;
    }

    /** A table library turns whole numbers into such as {@code 7.0} where their column has a gap. */
    public static boolean isWholeWithPoint(String cell) {
        return cell.endsWith(".0") && isDigits(cell.substring(0, cell.length() - 2));
    }

    /** Whether a word between spaces is the time of day or the zone of the date before it. */
    static boolean continuesDate(String before, String word) {
        return !isDigits(word) && isDate(before) && AFTER_DATE.matcher(word).matches();
    }

    /** Two spellings of one accented name must be one node. */
    public static String trimmed(String field) {
        for (int i = 0; i < field.length(); i++) {
            if (field.charAt(i) > 0x7f) {
                return Normalizer.normalize(
                        field.replace('\u00a0', ' ').replace('\u202f', ' ').strip(), Normalizer.Form.NFC);
            }
        }
        return field.strip();
    }

    private static boolean mayBeValue(String cell) {
        return !cell.isEmpty() && cell.length() <= LONGEST_VALUE;
    }
}
