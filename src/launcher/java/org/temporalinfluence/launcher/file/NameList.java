package org.temporalinfluence.launcher.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.temporalinfluence.launcher.table.Cells;

/** The names in one cell, which may be a list of recipients. */
final class NameList {
    private static final Pattern WRAPPED_LIST =
            Pattern.compile("(?s)(?:(?:frozenset|set|c|list)\\([\\[{]?(.*?)[\\]}]?\\)|[\\[{](.*)[\\]}])");
    private static final Pattern NO_ONE = Pattern.compile("(?i)\"?<?(undisclosed|unlisted)[ -]recipients?.*|[^@]*:;");

    private NameList() {}

    /**
     * Addresses show their own bounds. Other names end at any of the {@code marks}.
     *
     * @param marks the characters between names in this column
     */
    static List<String> of(String cell, String marks) {
        if (!marks.isEmpty() && NO_ONE.matcher(cell).matches()) {
            return List.of();
        }
        Matcher list = marks.isEmpty() ? null : WRAPPED_LIST.matcher(cell);
        boolean isWrapped = list != null && list.matches() && looksLikeList(cell);
        String text = list != null && isWrapped ? Objects.requireNonNullElse(list.group(1), list.group(2)) : cell;
        if (text.indexOf('@') > 0) {
            List<String> names = withAddresses(text);
            if (!names.isEmpty()) {
                return names;
            }
        }
        return pieces(text, isWrapped ? "," : marks).stream()
                .map(piece -> plainName(isWrapped || !piece.equals(cell) ? unquoted(piece) : piece))
                .toList();
    }

    /** As programs print one. A name such as {@code [deleted]} has neither quotes nor a comma. */
    static boolean looksLikeList(String cell) {
        return WRAPPED_LIST.matcher(cell).matches()
                && (cell.length() == 2
                        || StringUtils.containsAny(cell, ",'\"@")
                        || StringUtils.isNumeric(cell.substring(1, cell.length() - 1)));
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
