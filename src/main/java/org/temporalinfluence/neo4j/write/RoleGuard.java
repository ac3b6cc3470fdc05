package org.temporalinfluence.neo4j.write;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.WrittenLinks;
import org.temporalinfluence.neo4j.access.Privileges;
import org.temporalinfluence.neo4j.access.Token;

/**
 * Keeps a restricted role from spoiling a write in silence. What a role may not read looks absent, so it would be
 * overwritten, or left behind by a rerun. A write that is sure to go wrong is refused, and one that may is warned of.
 */
public record RoleGuard(Transaction transaction, Privileges privileges, Consumer<String> warnings) {
    public void beforeSolving(WriteSettings marks) {
        keysOf(marks).forEach(key -> requireUsable(Token.PROPERTY_KEY, key));
        if (marks.label() != null) {
            requireUsable(Token.LABEL, marks.label());
        }
    }

    public void beforeForecasting(String type) {
        requireUsable(Token.RELATIONSHIP_TYPE, type);
        // Whether these two exist cannot be told from their being hidden, and nothing depends on reading them.
        if (privileges.seesEveryKey()) {
            requireUsable(Token.PROPERTY_KEY, LinkWriter.PROBABILITY);
            requireUsable(Token.PROPERTY_KEY, LinkWriter.IS_NEW);
        }
        requireUsable(Token.PROPERTY_KEY, WrittenLinks.MARK);
    }

    public void afterWriting(WriteSettings marks, int seedCount, SeedWriter.MarkCounts counts) {
        boolean wroteSpreads = counts.nodePropertiesWritten() > 2L * seedCount;
        boolean keysAreVisible = true;
        for (String key : keysOf(marks)) {
            boolean wrote = key.equals(marks.spreadProperty()) ? wroteSpreads : seedCount > 0;
            keysAreVisible &= confirmReadable(key, wrote);
        }
        if (!privileges.seesEveryNode()) {
            warnings.accept("Your role may not see every node, so any earlier marks on hidden nodes were not cleared."
                    + " Write as a user with TRAVERSE on all nodes to be sure.");
        }
        if (!privileges.readsVisibleKeysOnEvery(Privileges.Element.NODE)
                || !(keysAreVisible || privileges.seesEveryKey())) {
            warnings.accept("Your role may not read every property of every node. Where it cannot read `"
                    + String.join("` or `", keysOf(marks))
                    + "`, earlier marks were not cleared, and values were overwritten unseen. Write as a user with READ"
                    + " on all nodes to be sure.");
        }
    }

    public void afterWriting(String type, LinkWriter.LinkCounts counts) {
        boolean markIsVisible = confirmReadable(WrittenLinks.MARK, counts.written() > 0);
        if (!privileges.seesWholeGraph()
                || !privileges.readsVisibleKeysOnEvery(Privileges.Element.RELATIONSHIP)
                || !(markIsVisible || privileges.seesEveryKey())) {
            warnings.accept(
                    "Your role may not read the whole graph, so any earlier `" + type + "` links that are hidden"
                            + " from it were not deleted. Write as a user with TRAVERSE and READ on all elements to be sure.");
        }
    }

    private void requireUsable(Token token, String name) {
        if (privileges.mayCreate(token) || isVisible(token, name)) {
            return;
        }
        throw new InfluenceException("The " + token.noun + " `" + name + "` is new to this database"
                + (token == Token.LABEL ? "" : ", or hidden from your role") + ", and your role lacks the privilege "
                + token.privilege + ", so nothing was written. An administrator can grant that, or create the "
                + token.noun + " once with " + token.creatingProcedure + ".");
    }

    /** A key that has just been written exists, so not seeing it means that it is hidden. The refusal rolls back. */
    private boolean confirmReadable(String key, boolean wasWritten) {
        boolean visible = isVisible(Token.PROPERTY_KEY, key);
        if (wasWritten && !visible) {
            throw new InfluenceException(
                    "Your role may write the property `" + key + "` but not read it, so it can neither"
                            + " clear what an earlier run wrote nor spare your own data. Nothing was written. It needs the"
                            + " privilege READ on that property.");
        }
        return visible;
    }

    private boolean isVisible(Token token, String name) {
        return token.visibleNames(transaction).contains(name);
    }

    private static List<String> keysOf(WriteSettings marks) {
        return Stream.concat(
                        Stream.of(marks.property(), marks.rankProperty()), Stream.ofNullable(marks.spreadProperty()))
                .toList();
    }
}
