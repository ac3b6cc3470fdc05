package org.temporalinfluence.launcher.file;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.table.Separator;
import org.temporalinfluence.launcher.terminal.BadInput;

/** Amounts of money as people write them: {@code 1234.5}, {@code 1.234,50 €} or {@code $1,234}. */
public final class Amounts {
    /** What stands before the decimals. The other mark may group the thousands. */
    public enum Mark {
        POINT("\\.", ","),
        COMMA(",", "\\.");

        private final String grouping;
        private final Pattern number;

        Mark(String decimal, String other) {
            grouping = "[ '’" + other + "]";
            number = Pattern.compile("[-+]?(?=.*\\d)(\\d*|[1-9]\\d{0,2}(" + grouping + "\\d{2,3})*" + grouping
                    + "\\d{3})(" + decimal + "\\d*)?([eE][-+]?\\d{1,3})?");
        }

        /** Empty if it is no number with this mark. */
        OptionalDouble read(String text) {
            Matcher currency = CURRENCY.matcher(text);
            String bare = (currency.matches() ? currency.group(2) : text).replace('−', '-');
            return number.matcher(bare).matches()
                    ? OptionalDouble.of(
                            Double.parseDouble(bare.replaceAll(grouping, "").replace(',', '.')))
                    : OptionalDouble.empty();
        }
    }

    private static final String SIGN = "(\\p{Sc}|[A-Z]{3})?";
    private static final Pattern CURRENCY = Pattern.compile(SIGN + " ?(.*?\\d.*?) ?" + SIGN);

    /** An amount, and its line in the file. */
    record Cell(String text, long line) {}

    private Amounts() {}

    /** The one mark that all the cells can be read with, or either if that makes no difference. */
    static Mark markOf(List<Cell> cells, Separator separator) {
        Cell point = firstOnlyWith(Mark.POINT, Mark.COMMA, cells);
        Cell comma = firstOnlyWith(Mark.COMMA, Mark.POINT, cells);
        if (point != null && comma != null) {
            throw new BadInput("Line " + point.line + " has '" + point.text + "' and line " + comma.line + " has '"
                    + comma.text + "', so the decimal marks differ. Use one throughout.");
        }
        if (point != null || comma != null) {
            return point != null ? Mark.POINT : Mark.COMMA;
        }
        for (Cell cell : cells) {
            // Whoever separates columns by commas writes decimals with a point.
            boolean isPlain = separator == Separator.COMMA && !cell.text.contains(",");
            if (!isPlain && !Mark.POINT.read(cell.text).equals(Mark.COMMA.read(cell.text))) {
                throw new BadInput("Line " + cell.line + " has '" + cell.text + "', whose mark could stand before"
                        + " decimals or between thousands. Add --decimal-mark POINT or --decimal-mark COMMA.");
            }
        }
        return Mark.POINT;
    }

    /** Two currencies cannot be added up. */
    static void requireOneCurrency(List<Cell> cells) {
        Cell first = null;
        for (Cell cell : cells) {
            first = first == null && !currencyOf(cell).isEmpty() ? cell : first;
            if (first != null
                    && !currencyOf(cell).isEmpty()
                    && !currencyOf(cell).equals(currencyOf(first))) {
                throw new BadInput("Line " + first.line + " has '" + first.text + "' and line " + cell.line + " has '"
                        + cell.text + "', so the currencies differ. Use one throughout.");
            }
        }
    }

    private static String currencyOf(Cell cell) {
        Matcher currency = CURRENCY.matcher(cell.text);
        return currency.matches() ? cell.text.replace(currency.group(2), "").strip() : "";
    }

    private static @Nullable Cell firstOnlyWith(Mark mark, Mark other, List<Cell> cells) {
        return cells.stream()
                .filter(cell -> mark.read(cell.text).isPresent()
                        && other.read(cell.text).isEmpty())
                .findFirst()
                .orElse(null);
    }
}
