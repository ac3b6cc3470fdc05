package org.temporalinfluence.launcher.file;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.Terminal;

/**
 * Finds what stands between the recipients in a cell. A mark that the senders' names hold too is part of a name. A comma
 * separates only if the pieces are known names.
 */
final class ListMarks {
    /** No name holds this, so that only lists in brackets and lists of addresses are split. */
    private static final String ONLY_EVIDENT = "\0";

    private final Set<String> loneNames = new HashSet<>();
    private final Set<String> piecesBetweenCommas = new HashSet<>();
    private int mostPiecesOfSender = 1;
    private int mostPiecesOfTarget = 1;
    private boolean sendersHoldLists;
    private final Set<Character> marksOfSenders = new HashSet<>();
    private final Set<Character> marksOfTargets = new HashSet<>();
    private @Nullable String example;
    private long exampleLine;

    static String of(FileFlags.ListMark given) {
        return switch (given) {
            case COMMA -> ",";
            case SEMICOLON -> ";";
            case BAR -> "|";
            case NONE -> "";
        };
    }

    void addSender(String cell) {
        if (!hasAddresses(cell)) {
            loneNames.add(cell);
            sendersHoldLists |= NameList.looksLikeList(cell);
            mostPiecesOfSender =
                    Math.max(mostPiecesOfSender, NameList.pieces(cell, ",").size());
            noteMarks(cell, marksOfSenders);
        }
    }

    void addTargets(String cell, long line) {
        if (hasAddresses(cell) || NameList.looksLikeList(cell)) {
            return;
        }
        noteMarks(cell, marksOfTargets);
        List<String> pieces = NameList.pieces(cell, ",");
        if (pieces.size() == 1) {
            loneNames.add(cell);
        } else {
            piecesBetweenCommas.addAll(pieces);
        }
        if (pieces.size() > mostPiecesOfTarget) {
            mostPiecesOfTarget = pieces.size();
            example = cell;
            exampleLine = line;
        }
    }

    /** For {@link NameList#of}. */
    String marks() {
        String others = marksOfTargets.stream()
                .filter(mark -> !marksOfSenders.contains(mark))
                .map(String::valueOf)
                .collect(Collectors.joining());
        if (sendersHoldLists) {
            return "";
        }
        boolean piecesAreNames = mostPiecesOfSender == 1
                && 2 * piecesBetweenCommas.stream().filter(loneNames::contains).count() > piecesBetweenCommas.size();
        if (example != null && piecesAreNames) {
            return others + ",";
        }
        if (example == null || !others.isEmpty() || mostPiecesOfTarget <= mostPiecesOfSender) {
            return others + ONLY_EVIDENT;
        }
        throw new BadInput(
                "Line " + exampleLine + " has the target '" + Terminal.excerpt(example)
                        + "', whose commas could stand between"
                        + " recipients or be part of a name. Add --recipient-separator COMMA for several recipients, or --recipient-separator NONE for one name.");
    }

    private static boolean hasAddresses(String cell) {
        return cell.indexOf('@') > 0
                && NameList.pieces(cell, ",;|").stream()
                        .anyMatch(piece -> !Addresses.in(piece).isEmpty());
    }

    private static void noteMarks(String cell, Set<Character> into) {
        Stream.of(';', '|')
                .filter(mark -> cell.indexOf(mark) >= 0 && !cell.endsWith(":;"))
                .forEach(into::add);
    }
}
