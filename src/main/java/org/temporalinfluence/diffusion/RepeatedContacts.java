package org.temporalinfluence.diffusion;

/** How several contacts on one arc count. */
public enum RepeatedContacts {
    /** The arc is one try, at its contacts' largest probability. */
    ONCE,
    /** Every contact tries under IC, and adds its weight under LT. */
    EACH
}
