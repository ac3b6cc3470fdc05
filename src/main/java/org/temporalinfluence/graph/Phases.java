package org.temporalinfluence.graph;

import org.temporalinfluence.Internal;

/**
 * How far into its snapshot each contact fell, in 256 steps.
 *
 * @param ofContact empty where that is not known
 * @param lastSeen the phase up to which the last snapshot has been seen
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
@Internal
public record Phases(byte[] ofContact, int lastSeen) {
    public static final int COUNT = 256;

    public boolean areKnown() {
        return ofContact.length > 0;
    }

    /** 0 where it is not known. */
    public int of(int contact) {
        return areKnown() ? Byte.toUnsignedInt(ofContact[contact]) : 0;
    }
}
