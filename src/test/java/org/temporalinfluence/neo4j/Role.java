package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractStringAssert;
import org.neo4j.internal.kernel.api.TokenSet;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.PermissionState;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;

/**
 * A stand-in for a role of Neo4j Enterprise. The Community kernel asks an {@link AccessMode} before each read and
 * write, just as Enterprise's does, so a mode that says no is enforced for real. Methods go by name, as they differ
 * between releases.
 */
final class Role {
    private static final int NONE = -2;
    private static final int ANY = -1;

    private String hiddenLabel;
    private String hiddenType;
    private String unreadableKey;
    private String labelOfUnreadableKey;
    private boolean createsTokens = true;
    private boolean executesOthersProcedures = true;

    /** How often the kernel has asked whether one node may be seen, which it does for each that it reads. */
    final AtomicLong nodesRead = new AtomicLong();

    /** DENY TRAVERSE ON NODES label. */
    Role hidingLabel(String label) {
        hiddenLabel = label;
        return this;
    }

    /** DENY TRAVERSE ON RELATIONSHIPS type. */
    Role hidingType(String type) {
        hiddenType = type;
        return this;
    }

    /** DENY READ {key} ON ELEMENTS *. */
    Role notReading(String key) {
        unreadableKey = key;
        return this;
    }

    /** DENY READ {key} ON NODES label. */
    Role notReading(String key, String label) {
        labelOfUnreadableKey = label;
        return notReading(key);
    }

    /** As the built-in role editor. */
    Role withoutNameManagement() {
        createsTokens = false;
        return this;
    }

    /** GRANT EXECUTE PROCEDURE influence.*, and no more. */
    Role executingOnlyOurProcedures() {
        executesOthersProcedures = false;
        return this;
    }

    /** It commits, unless the query fails. */
    List<Map<String, Object>> rows(String query) {
        try (InternalTransaction transaction =
                (InternalTransaction) TestDatabase.service().beginTx()) {
            List<Map<String, Object>> rows;
            SecurityContext full = transaction.securityContext();
            KernelTransaction.Revertable restriction =
                    transaction.overrideWith(new NoAdministrator(full, mode(full.mode(), transaction)));
            try (restriction) {
                rows = transaction.execute(query).stream().toList();
            }
            transaction.commit();
            return rows;
        }
    }

    Map<String, Object> row(String query) {
        List<Map<String, Object>> rows = rows(query);
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    AbstractStringAssert<?> assertRefusal(String query) {
        return CypherTest.assertRefusal(() -> rows(query));
    }

    private AccessMode mode(AccessMode full, InternalTransaction transaction) {
        Rules rules = new Rules(transaction.kernelTransaction());
        return (AccessMode) Proxy.newProxyInstance(
                Role.class.getClassLoader(), new Class<?>[] {AccessMode.class}, (proxy, method, arguments) -> {
                    Object answer = rules.answer(method.getName(), arguments);
                    return answer == null ? method.invoke(full, arguments) : answer;
                });
    }

    private final class Rules {
        private final KernelTransaction kernel;
        private boolean executed;

        Rules(KernelTransaction kernel) {
            this.kernel = kernel;
        }

        /** Null where the role is as any administrator. */
        Object answer(String question, Object[] about) {
            return switch (question) {
                case "shouldBoostProcedure", "shouldBoostFunction", "shouldBoostAggregatingFunction" ->
                    PermissionState.NOT_GRANTED;
                case "allowsTokenCreates" -> PermissionState.fromAllowList(createsTokens);
                case "allowsExecuteProcedure" -> executesOthersProcedures ? null : onlyOnce();
                case "allowsTraverseAllLabels" -> hiddenLabel == null;
                case "allowsTraverseAllNodesWithLabel" -> hiddenLabel == null;
                case "disallowsTraverseLabel" -> (int) about[0] == label(hiddenLabel);
                case "hasApplicableTraverseAllowPropertyRules", "hasApplicableTraverseNodeAllowPropertyRules" -> false;
                case "allowsTraverseNode" -> seesNode(labelsOf(about[0]));
                case "allowsTraverseAllRelTypes" -> hiddenType == null;
                case "allowsTraverseRelType", "allowsTraverseAllRelsWithType", "allowsTraverseRelationship" ->
                    seesType((int) about[0]);
                case "hasApplicableTraverseRelAllowPropertyRules" -> false;
                case "allowsSeePropertyKeyToken", "allowsReadPropertyAllRelTypes" ->
                    !isHiddenEverywhere((int) about[0]);
                case "allowsReadPropertyAllLabels" -> (int) about[0] != key();
                case "disallowsReadPropertyForSomeLabel" -> (int) about[0] == key();
                case "allowsReadRelationshipProperty" -> !isHiddenEverywhere((int) about[1]);
                case "allowsReadNodeProperty" -> reads(about[0], (int) about[1]);
                case "allowsReadNodeProperties" -> readsAll(about[0], (int[]) about[1]);
                case "allowedToReadNodeProperties" -> readable(about[0]);
                case "allowedToReadRelationshipProperties" -> (IntPredicate) key -> !isHiddenEverywhere(key);
                case "allowsTraverseAndReadAllMatchingNodeProperties" ->
                    hiddenLabel == null && IntStream.of((int[]) about[1]).noneMatch(key -> key == key());
                case "allowsTraverseAndReadAllMatchingRelProperties" ->
                    hiddenLabel == null && IntStream.of((int[]) about[1]).noneMatch(this::isHiddenEverywhere);
                default -> null;
            };
        }

        /** The test's query calls one procedure of ours, so any later one was called from within it. */
        private PermissionState onlyOnce() {
            boolean first = !executed;
            executed = true;
            return PermissionState.fromAllowList(first);
        }

        private boolean seesNode(int[] labels) {
            nodesRead.incrementAndGet();
            return hiddenLabel == null
                    || IntStream.of(labels).noneMatch(label -> label == ANY || label == label(hiddenLabel));
        }

        private boolean seesType(int type) {
            return hiddenType == null
                    || (type != ANY && type != kernel.tokenRead().relationshipType(hiddenType));
        }

        private IntPredicate readable(Object labels) {
            return key -> reads(labels, key);
        }

        private boolean readsAll(Object labels, int[] keys) {
            return IntStream.of(keys).allMatch(readable(labels));
        }

        private boolean reads(Object labels, int key) {
            return key != key()
                    || (labelOfUnreadableKey != null
                            && IntStream.of(labelsOf(labels)).noneMatch(label -> label == label(labelOfUnreadableKey)));
        }

        private boolean isHiddenEverywhere(int key) {
            return labelOfUnreadableKey == null && key == key();
        }

        private int key() {
            return unreadableKey == null ? NONE : kernel.tokenRead().propertyKey(unreadableKey);
        }

        private int label(String name) {
            return name == null ? NONE : kernel.tokenRead().nodeLabel(name);
        }

        private static int[] labelsOf(Object labels) {
            if (labels instanceof int[] numbers) {
                return numbers;
            }
            try {
                Object set = labels instanceof Supplier<?> supplier
                        ? supplier.get()
                        : Class.forName("org.neo4j.internal.kernel.api.LabelsSupplier")
                                .getMethod("getLabels")
                                .invoke(labels);
                return ((TokenSet) set).all();
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("This Neo4j hands over labels in another way.", e);
            }
        }
    }

    private static final class NoAdministrator extends SecurityContext {
        NoAdministrator(SecurityContext user, AccessMode mode) {
            super(user.subject(), mode, user.connectionInfo(), user.database());
        }

        @Override
        public PermissionState allowExecuteAdminProcedure(int procedure) {
            return PermissionState.NOT_GRANTED;
        }

        @Override
        public SecurityContext withMode(AccessMode narrower) {
            return new NoAdministrator(this, narrower);
        }
    }
}
