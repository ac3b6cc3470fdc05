package org.temporalinfluence.neo4j.access;

import java.lang.reflect.Method;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.PrivilegeAction;
import org.neo4j.internal.kernel.api.security.SecurityContext;

/**
 * What the caller's role may not do. Neo4j shows a hidden node or property as one that does not exist, so only the
 * role's rules can tell the two apart. The plugin asks in order to warn or to fail early. Neo4j still enforces every
 * rule itself.
 */
public record Privileges(SecurityContext security) {
    /**
     * Tuning: the rules know a property key by a number that plugins cannot look up, so they are asked about this many
     * numbers in turn. More would take longer, and a hidden key with a higher number goes unnoticed.
     */
    private static final int PROPERTY_KEYS_ASKED_ABOUT = 1 << 16;

    private static final int[] ANY_LABEL_OR_TYPE = {-1};

    /** The two kinds of element, each with the method that says whether a key can be read on all of them. */
    public enum Element {
        NODE("allowsReadPropertyAllLabels", "allowsTraverseAndReadAllMatchingNodeProperties"),
        RELATIONSHIP("allowsReadPropertyAllRelTypes", "allowsTraverseAndReadAllMatchingRelProperties");

        private final String methodInNeo4j5;
        private final String methodSince;

        Element(String methodInNeo4j5, String methodSince) {
            this.methodInNeo4j5 = methodInNeo4j5;
            this.methodSince = methodSince;
        }
    }

    public boolean seesEveryNode() {
        return ask(() -> security.mode().allowsTraverseAllLabels());
    }

    /** Where this is false, Neo4j counts by reading everything. */
    public boolean seesWholeGraph() {
        return seesEveryNode() && ask(() -> security.mode().allowsTraverseAllRelTypes());
    }

    /** False if some key is hidden altogether, which leaves it out of {@link Token#visibleNames}. */
    public boolean seesEveryKey() {
        return ask(() -> keys().allMatch(security.mode()::allowsSeePropertyKeyToken));
    }

    /** False if some key can be read on one label or type, but not on another. */
    public boolean readsVisibleKeysOnEvery(Element element) {
        return ask(
                () -> keys().filter(security.mode()::allowsSeePropertyKeyToken).allMatch(isReadableOnEvery(element)));
    }

    public boolean readsEveryNodeInFull() {
        return seesEveryNode() && seesEveryKey() && readsVisibleKeysOnEvery(Element.NODE);
    }

    public boolean mayCreate(Token token) {
        try {
            PrivilegeAction action =
                    switch (token) {
                        case PROPERTY_KEY -> PrivilegeAction.CREATE_PROPERTYKEY;
                        case LABEL -> PrivilegeAction.CREATE_LABEL;
                        case RELATIONSHIP_TYPE -> PrivilegeAction.CREATE_RELTYPE;
                    };
            return security.mode().allowsTokenCreates(action).allowsAccess();
        } catch (LinkageError changedInThisNeo4j) {
            // The write itself will tell.
            return true;
        }
    }

    /** A later Neo4j may drop a method. Any user with a role then counts as restricted, which costs only a warning. */
    private boolean ask(BooleanSupplier isAllowed) {
        try {
            return isAllowed.getAsBoolean();
        } catch (LinkageError changedInThisNeo4j) {
            return security.roles().isEmpty();
        }
    }

    private static IntStream keys() {
        return IntStream.range(0, PROPERTY_KEYS_ASKED_ABOUT);
    }

    /** By reflection, because one jar serves releases that name the method differently. */
    private IntPredicate isReadableOnEvery(Element element) {
        for (Method method : AccessMode.class.getMethods()) {
            if (method.getName().equals(element.methodInNeo4j5)) {
                return key -> answer(method, key);
            }
            if (method.getName().equals(element.methodSince)) {
                return key -> answer(method, ANY_LABEL_OR_TYPE, new int[] {key});
            }
        }
        throw new NoSuchMethodError(element.methodSince);
    }

    private boolean answer(Method question, Object... arguments) {
        try {
            return (boolean) question.invoke(security.mode(), arguments);
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw new LinkageError(question.toString(), e);
        }
    }
}
