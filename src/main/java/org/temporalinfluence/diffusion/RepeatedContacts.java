package org.temporalinfluence.diffusion;

/** What several contacts on one arc are worth. */
public enum RepeatedContacts {
    /** The arc is one try, at its contacts' largest probability. */
    ONCE,
    /** Every contact tries under IC, and adds its weight under LT. */
    EACH
}
