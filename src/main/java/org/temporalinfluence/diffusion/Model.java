package org.temporalinfluence.diffusion;

/** How activation spreads (Kempe, Kleinberg and Tardos, 2003). */
public enum Model {
    /** Independent cascade: a newly active node gets one try on each out-arc. */
    IC,
    /** Linear threshold: a node turns active when the weights from active neighbours reach its random threshold. */
    LT
}
