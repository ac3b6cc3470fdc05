package org.temporalinfluence.launcher.file;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.table.Cells;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.Terminal;

/**
 * Splits the cells of a file's targets. What stands between recipients is found from all the rows: a mark that most
 * senders' names hold too is part of a name, and a comma separates only if the pieces are known names.
 */
final class Recipients {
    private static final String SURE_MARKS = ";|\n";

    private final boolean isMailLog;
    private final Set<String> senders = new HashSet<>();

    /** Those without addresses, each with the first line that has it. */
    private final Map<String, Long> cells = new LinkedHashMap<>();

    private boolean hasBracketedLists;

    /** Null where every cell is one name. */
    private @Nullable String marks;

    /** Only in a mail log does a line break stand between names. */
    Recipients(boolean isMailLog) {
        this.isMailLog = isMailLog;
    }

    void addSender(String cell) {
        if (!cell.isEmpty() && !hasAddresses(cell)) {
            senders.add(cell);
        }
    }

    void addTargets(String cell, long line) {
        if (NameList.looksLikeList(cell)) {
            hasBracketedLists = true;
        } else if (!cell.isEmpty() && !hasAddresses(cell) && !NameList.isNoOne(cell)) {
            cells.putIfAbsent(cell, line);
        }
    }

    /** Once all rows are added. */
    void settle(FileFlags.@Nullable ListMark given) {
        // Some networks name their nodes by pairs, such as the places of a grid.
        boolean listsAreNames = mostSenders(sender ->
                NameList.looksLikeList(sender) && NameList.of(sender, "", true).size() > 1);
        marks = given == null
                ? listsAreNames ? null : findMarks()
                : switch (given) {
                    case COMMA -> ",";
                    case SEMICOLON -> ";";
                    case BAR -> "|";
                    case NONE -> null;
                };
        cells.clear();
    }

    /** A cell that is the whole name of a sender is never split. */
    List<String> namesIn(String cell) {
        return marks == null || senders.contains(cell)
                ? NameList.single(cell)
                : NameList.of(cell, marks, hasBracketedLists);
    }

    private String findMarks() {
        String sure = SURE_MARKS
                .chars()
                .filter(mark -> (mark != '\n' || isMailLog) && !mostSenders(sender -> sender.indexOf(mark) >= 0))
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        boolean namesAreSingleWords = !senders.isEmpty()
                && Stream.concat(
                                senders.stream(),
                                cells.keySet().stream().flatMap(cell -> NameList.pieces(cell, ", " + sure).stream()))
                        .allMatch(word -> Cells.isDigits(word) || (word.startsWith("@") && word.indexOf(' ') < 0));
        if (namesAreSingleWords) {
            return sure + ", ";
        }
        // A long list is folded after its commas or semicolons, and a name may be folded anywhere in it.
        boolean foldsLists = cells.keySet().stream()
                .anyMatch(cell -> cell.indexOf('\n') >= 0 && StringUtils.containsAny(cell, ",;"));
        String between = foldsLists ? sure.replace("\n", "") : sure;
        return commasSeparate(between) ? between + "," : between;
    }

    private boolean commasSeparate(String otherMarks) {
        Set<String> loneNames = new HashSet<>(senders);
        Set<String> pieces = new HashSet<>();
        String longest = "";
        int mostPieces = 1;
        boolean standsWithinOtherLists = false;
        for (String cell : cells.keySet()) {
            List<String> names = NameList.pieces(cell, otherMarks);
            for (String name : senders.contains(cell) ? List.<String>of() : names) {
                List<String> betweenCommas = NameList.pieces(name, ",");
                (betweenCommas.size() > 1 ? pieces : loneNames).addAll(betweenCommas);
                standsWithinOtherLists |= betweenCommas.size() > 1 && names.size() > 1;
                longest = betweenCommas.size() > mostPieces ? cell : longest;
                mostPieces = Math.max(mostPieces, betweenCommas.size());
            }
        }
        long known = pieces.stream().filter(loneNames::contains).count();
        int mostOfSender = senders.stream()
                .mapToInt(sender -> NameList.pieces(sender, ",").size())
                .max()
                .orElse(1);
        boolean fitsSenders = mostSenders(sender -> sender.indexOf(',') >= 0) && mostPieces <= mostOfSender;
        if (pieces.isEmpty()
                || (2 * known <= pieces.size() && (fitsSenders || (standsWithinOtherLists && known == 0)))) {
            return false;
        }
        if (2 * known > pieces.size() && !fitsSenders) {
            return true;
        }
        throw new BadInput(
                "Line " + cells.get(longest) + " has the target '" + Terminal.excerpt(longest)
                        + "', whose commas could stand between"
                        + " recipients or be part of a name. Add --recipient-separator COMMA for several recipients, or --recipient-separator NONE for one name.");
    }

    private boolean mostSenders(Predicate<String> test) {
        return 2 * senders.stream().filter(test).count() > senders.size();
    }

    private static boolean hasAddresses(String cell) {
        return cell.indexOf('@') > 0
                && NameList.pieces(cell, ",;|").stream()
                        .anyMatch(piece -> !Addresses.in(piece).isEmpty());
    }
}
