package org.temporalinfluence.launcher.file;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.temporalinfluence.launcher.table.Cells;
import org.temporalinfluence.launcher.table.TextRow;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.Terminal;

/**
 * What a file's first comments say about its network.
 *
 * @param undirectedOn the line which says that ties run both ways, or 0
 * @param twoSidedOn the line which says that the two columns are different kinds of node, or 0
 * @param rows how many it says that there are, or −1
 */
record Declarations(Format format, long undirectedOn, long twoSidedOn, long rows) {
    /** In the first two, the columns are a source, a target, a weight and a time. */
    enum Format {
        KONECT,
        MATRIX_MARKET,
        OTHER
    }

    private static final Pattern KONECT = Pattern.compile("(?i)\\s*+%\\s*+(sym|asym|bip)\\b");
    private static final Pattern MATRIX_MARKET = Pattern.compile("(?i)\\s*+%++\\s*+MatrixMarket\\b");
    private static final Pattern SYMMETRIC = Pattern.compile("(?i)\\b(symmetric|hermitian)\\b");
    private static final Pattern UNDIRECTED =
            Pattern.compile("(?i)\\bundirected\\b|^\\W*+symmetric\\b|\\bdirected\\s*+[:=]\\s*+(false|no|0)\\b");
    private static final Pattern BIPARTITE = Pattern.compile("(?i)\\b(bipartite|two[- ]mode)\\b");

    /** A comment with one of these may mean the opposite, or speak of another network. */
    private static final Pattern RESERVATION =
            Pattern.compile("(?i)\\b(not|non|no)\\W++(an? )?(\\w++ or )?(undirected|bipartite|symmetric|two)"
                    + "|\\b(undirected|bipartite|symmetric)\\s*+[:=]\\s*+(false|no|0)\\b");

    private static final Pattern ALSO_DIRECTED = Pattern.compile("(?i)\\bdirected\\b(?!\\s*+[:=])");
    private static final Pattern PROJECTED = Pattern.compile("(?i)\\bproject(ion|ed)\\b");

    private static final Pattern OTHER_FORMAT = Pattern.compile(
            "(?i)\\s*+(\\*(vertices|network)\\b|<\\?xml|<(graphml|gexf)\\b|(di)?graph\\b[^,;\\t]*[\\[{]\\s*$|[\\[{]\\s*$|\\[?\\{\\s*\"\\w+\"\\s*:|nodedef>|dl\\s+n\\s*=)");

    static Declarations of(List<TextRow> top) {
        List<TextRow> comments = top.stream().takeWhile(row -> !row.isData()).toList();
        // A title may say it too, and so may a comment beneath the header.
        long firstOfRows = top.stream()
                .filter(row -> row.cells().size() > 1 && row.isData())
                .skip(1)
                .mapToLong(TextRow::line)
                .findFirst()
                .orElse(Long.MAX_VALUE);
        List<TextRow> remarks = top.stream()
                .filter(row -> row.line() < firstOfRows
                        && (!row.isData() || row.cells().size() == 1))
                .toList();
        long undirectedOn = lineThatSays(UNDIRECTED, ALSO_DIRECTED, remarks);
        long twoSidedOn = lineThatSays(BIPARTITE, PROJECTED, remarks);
        Optional<TextRow> first = top.stream().filter(TextRow::isData).findFirst();
        first.filter(row -> OTHER_FORMAT.matcher(Terminal.excerpt(row.text())).lookingAt())
                .ifPresent(row -> {
                    throw new BadInput("Line " + row.line()
                            + " starts a file of Pajek, GraphML, GML, JSON or the like, but the launcher reads"
                            + " tables. Export the edges as CSV, with a row for each.");
                });
        for (TextRow comment : comments) {
            Matcher konect = KONECT.matcher(comment.text());
            if (konect.lookingAt()) {
                String kind = konect.group(1).toLowerCase(Locale.ROOT);
                return new Declarations(
                        Format.KONECT,
                        kind.equals("sym") ? comment.line() : 0,
                        kind.equals("bip") ? comment.line() : 0,
                        -1);
            }
            if (MATRIX_MARKET.matcher(comment.text()).lookingAt() && first.isPresent()) {
                return ofMatrix(comment, first.get(), undirectedOn, twoSidedOn);
            }
        }
        return new Declarations(Format.OTHER, undirectedOn, twoSidedOn, -1);
    }

    private static Declarations ofMatrix(TextRow banner, TextRow size, long undirectedOn, long twoSidedOn) {
        if (size.cells().size() != 3 || !size.cells().stream().allMatch(Cells::isDigits)) {
            throw new BadInput(
                    "Line " + size.line() + " must hold the numbers of rows, columns and entries, as Matrix Market's"
                            + " coordinate format has them. A dense array cannot be read.");
        }
        return new Declarations(
                Format.MATRIX_MARKET,
                SYMMETRIC.matcher(banner.text()).find() ? banner.line() : undirectedOn,
                size.cell(0).equals(size.cell(1)) ? twoSidedOn : size.line(),
                (long) Cells.numberOf(size.cell(2)));
    }

    private static long lineThatSays(Pattern claim, Pattern contrary, List<TextRow> comments) {
        return comments.stream()
                .filter(comment -> claim.matcher(comment.text()).find()
                        && !RESERVATION.matcher(comment.text()).find()
                        && !contrary.matcher(comment.text()).find())
                .mapToLong(TextRow::line)
                .findFirst()
                .orElse(0);
    }
}
