package org.temporalinfluence.graph;

import org.temporalinfluence.Internal;

/**
 * How far into their snapshot an arc's contacts fell, in 256 steps. It keeps what moving the boundaries to {@link #lastSeen} needs, in
 * space that follows the arcs and not the contacts. An arc's contacts up to that phase come before its others.
 */
@Internal
public final class Phases {
    public static final int COUNT = 256;

    static final Phases UNKNOWN = new Phases(0, COUNT - 1);

    private final int lastSeen;
    private final byte[] latest;
    // Both are empty if the last snapshot is whole.
    private final byte[] latestSeen;
    private final int[] unseenContacts;

    Phases(int arcCount, int lastSeen) {
        this.lastSeen = lastSeen;
        latest = new byte[arcCount];
        latestSeen = new byte[lastSeen == COUNT - 1 ? 0 : arcCount];
        unseenContacts = new int[latestSeen.length];
    }

    /** The phase up to which the last snapshot has been seen. */
    int lastSeen() {
        return lastSeen;
    }

    /** Of the arc's last contact, or 0 where that is not known. */
    public int latest(int arc) {
        return latest.length == 0 ? 0 : Byte.toUnsignedInt(latest[arc]);
    }

    /** The arc's contacts that fall later in their snapshot than the last one has been seen. */
    public int unseenContacts(int arc) {
        return unseenContacts.length == 0 ? 0 : unseenContacts[arc];
    }

    /** Of the last of its other contacts. */
    int latestSeen(int arc) {
        return latestSeen.length == 0 ? latest(arc) : Byte.toUnsignedInt(latestSeen[arc]);
    }

    /** Only while the graph is being built. */
    void note(int arc, int phase) {
        latest[arc] = (byte) Math.max(latest(arc), phase);
        if (phase > lastSeen) {
            unseenContacts[arc]++;
        } else if (latestSeen.length > 0) {
            latestSeen[arc] = (byte) Math.max(latestSeen(arc), phase);
        }
    }

    /** A slice without the last snapshot ends on a whole one. */
    Phases slice(int fromArc, int endArc, boolean withLastSnapshot) {
        if (latest.length == 0) {
            return this;
        }
        Phases slice = new Phases(endArc - fromArc, withLastSnapshot ? lastSeen : COUNT - 1);
        System.arraycopy(latest, fromArc, slice.latest, 0, slice.latest.length);
        if (slice.latestSeen.length > 0) {
            System.arraycopy(latestSeen, fromArc, slice.latestSeen, 0, slice.latestSeen.length);
            System.arraycopy(unseenContacts, fromArc, slice.unseenContacts, 0, slice.unseenContacts.length);
        }
        return slice;
    }

    long sizeInBytes() {
        return latest.length + 5L * latestSeen.length;
    }
}
