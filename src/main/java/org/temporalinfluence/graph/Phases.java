package org.temporalinfluence.graph;

import org.temporalinfluence.Internal;

/**
 * When in their snapshot an arc's contacts fell. A snapshot is divided into {@link #COUNT} equal phases.
 *
 * <p>The data may end part of the way through the last snapshot, in the phase {@link #lastSeen}. A contact of any
 * snapshot is called seen if it falls in that phase or before, and unseen otherwise. {@link Recutting#alignedToEnd}
 * moves the unseen contacts into the next snapshot, and needs only their number and the latest phase of each kind. So
 * the space follows the arcs and not the contacts. Where contacts have properties, an arc's seen contacts come first.
 */
@Internal
public final class Phases {
    /** As many as one byte can tell apart. */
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

    /** The phase of the arc's last contact, or 0 where that is not known. */
    public int latest(int arc) {
        return latest.length == 0 ? 0 : Byte.toUnsignedInt(latest[arc]);
    }

    /** How many of the arc's contacts fall after the phase {@link #lastSeen}. */
    public int unseenContacts(int arc) {
        return unseenContacts.length == 0 ? 0 : unseenContacts[arc];
    }

    /** The phase of the arc's last seen contact. */
    int latestSeen(int arc) {
        return latestSeen.length == 0 ? latest(arc) : Byte.toUnsignedInt(latestSeen[arc]);
    }

    /** Records one contact of the arc. Only the builder calls it, before the graph exists. */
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
