package org.temporalinfluence.learning.tries;

/** Groups counts by their order of magnitude. */
public final class SizeClass {
    public static final int COUNT = Integer.SIZE;

    private SizeClass() {}

    /** 0 for 0, 1 for 1 and 2, 2 for 3 to 6, and so on. */
    public static byte of(int count) {
        return (byte) (Long.SIZE - 1 - Long.numberOfLeadingZeros(count + 1L));
    }
}
