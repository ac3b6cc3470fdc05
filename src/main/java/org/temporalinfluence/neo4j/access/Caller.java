package org.temporalinfluence.neo4j.access;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;

/** The user and the database of a call. Finding them runs no query, so it needs no privilege. */
public record Caller(Named database, Named user) {
    /** A name can pass to another user or database, and an id cannot. */
    public record Named(String id, String name) {
        public boolean answersTo(@Nullable String nameOrId) {
            return name.equals(nameOrId) || id.equals(nameOrId);
        }
    }

    /** With authentication off, the user's name is empty. A user who has no id of their own goes by their name. */
    public static Caller of(Transaction transaction, SecurityContext security) {
        // db.info() gives the id of the store, which its clones share.
        InternalTransaction internal = (InternalTransaction) transaction;
        String databaseId = internal.getDatabaseId().toString();
        String username = security.subject().executingUser();
        return new Caller(
                new Named(databaseId, internal.getDatabaseName()),
                new Named(UserIds.find(username, databaseId).orElse(username), username));
    }
}
