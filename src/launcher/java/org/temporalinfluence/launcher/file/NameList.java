package org.temporalinfluence.launcher.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.temporalinfluence.launcher.table.Cells;

/** The names in one cell, which may be a list of recipients. */
final class NameList {
    private static final Pattern BRACKETED =
            Pattern.compile("(?s)(?:frozenset|set|c|list)\\([\\[{]?(.*?)[\\]}]?\\)|[\\[{(](.*)[\\]})]");
    private static final Pattern MAP = Pattern.compile("[{(]\\s*+(\"?\\w++\"?)?:");
    private static final Pattern NO_ONE = Pattern.compile("(?i)\"?<?(undisclosed|unlisted)[ -]recipients?.*|[^@]*:;");

    private NameList() {}

    /** For a cell that holds one name, perhaps as a list of one. Empty for a list of none. */
    static List<String> single(String cell) {
        if (looksLikeList(cell)) {
            List<String> listed = of(cell, "", true);
            if (listed.size() <= 1) {
                return listed;
            }
        }
        return List.of(Addresses.nodeNamed(plainName(cell)));
    }

    /**
     * Addresses show their own bounds. Other names end at any of the {@code marks}.
     *
     * @param bracketsHoldLists whether the column has lists as programs print them
     */
    static List<String> of(String cell, String marks, boolean bracketsHoldLists) {
        if (isNoOne(cell)) {
            return List.of();
        }
        Matcher list = BRACKETED.matcher(cell);
        boolean isBracketed =
                bracketsHoldLists && list.matches() && !MAP.matcher(cell).lookingAt();
        // NumPy prints no commas.
        String text = isBracketed
                ? Objects.requireNonNullElse(list.group(1), list.group(2)).replace("' '", "','")
                : cell;
        List<String> addressed = text.indexOf('@') > 0 ? withAddresses(text) : List.of();
        return !addressed.isEmpty()
                ? addressed
                : pieces(text, isBracketed ? "," : marks).stream()
                        .map(piece -> plainName(isBracketed || !piece.equals(cell) ? unquoted(piece) : piece))
                        .toList();
    }

    /** As programs print one. A name such as {@code [deleted]} has neither quotes nor a comma. */
    static boolean looksLikeList(String cell) {
        return !cell.isEmpty()
                && "]})".indexOf(cell.charAt(cell.length() - 1)) >= 0
                && BRACKETED.matcher(cell).matches()
                && !MAP.matcher(cell).lookingAt()
                && (cell.length() == 2
                        || StringUtils.containsAny(cell, ",'\"@")
                        || Cells.isDigits(cell.substring(1, cell.length() - 1)));
    }

    static boolean isNoOne(String cell) {
        return NO_ONE.matcher(cell).matches();
    }

    /** Split at the marks that stand outside quotes and brackets, without empty pieces. */
    static List<String> pieces(String text, String marks) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        String unclosed = "";
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            int bracket = "\"<(".indexOf(character);
            boolean quotesPiece = character == '\''
                    && unclosed.indexOf('\'') < 0
                    && (i == 0 || ",; ".indexOf(text.charAt(i - 1)) >= 0);
            if ((bracket >= 0 || quotesPiece) && unclosed.indexOf(character) < 0) {
                int end = text.indexOf(quotesPiece ? '\'' : "\">)".charAt(bracket), i + 1);
                // Searching again for each further one would take quadratic time.
                unclosed += end < 0 ? String.valueOf(character) : "";
                i = Math.max(i, end);
            } else if (marks.indexOf(character) >= 0) {
                pieces.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        pieces.add(text.substring(start).strip());
        pieces.removeIf(String::isEmpty);
        return pieces;
    }

    static String plainName(String text) {
        // Exchange writes its own addresses in either letter case.
        if (text.regionMatches(true, 0, "/o=", 0, 3)) {
            return text.toLowerCase(Locale.ROOT);
        }
        return text.indexOf('\n') < 0 ? text : text.lines().map(String::strip).collect(Collectors.joining(" "));
    }

    /** Empty if there turns out to be no address. */
    private static List<String> withAddresses(String text) {
        List<String> names = new ArrayList<>();
        boolean hasAddress = false;
        List<String> groups = pieces(text, ";|");
        for (String group : groups) {
            List<String> pieces = pieces(group, ",");
            List<String> unaddressed = new ArrayList<>();
            for (String piece : pieces) {
                List<String> addresses = Addresses.in(piece);
                if (addresses.isEmpty()) {
                    unaddressed.add(plainName(unquoted(piece)));
                    continue;
                }
                // In "Lee, Ann <ann@example.org>", the comma is part of the name that is shown.
                if (Addresses.showsName(piece)) {
                    unaddressed.clear();
                }
                names.addAll(unaddressed);
                unaddressed.clear();
                names.addAll(addresses);
                hasAddress = true;
            }
            boolean isOneName = groups.size() > 1 && unaddressed.size() == pieces.size() && !pieces.isEmpty();
            names.addAll(isOneName ? List.of(plainName(unquoted(group))) : unaddressed);
        }
        return hasAddress ? names : List.of();
    }

    private static String unquoted(String piece) {
        return piece.length() > 1 && piece.startsWith("'") && piece.endsWith("'")
                ? piece.substring(1, piece.length() - 1).strip()
                : Cells.unwrapped(piece);
    }
}
