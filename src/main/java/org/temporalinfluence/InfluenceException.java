package org.temporalinfluence;

/**
 * A refusal whose message is written for the user. It never has a cause, because Neo4j shows only the root cause's
 * message.
 */
public class InfluenceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InfluenceException(String message) {
        super(message);
    }

    /** The message as data. */
    @Internal
    public Message message() {
        return Message.of(String.valueOf(getMessage()));
    }
}
