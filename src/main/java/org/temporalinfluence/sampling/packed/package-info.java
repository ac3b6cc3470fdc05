/**
 * RR sets of plain IC and LT, drawn and stored 64 at a time. The persistence solver uses them, because its search puts
 * seeds in and takes them out very often, and here one operation on a long does that for 64 sets.
 *
 * <p>Start at {@link PackedSampler}, which draws {@link PackedRrSets} of a {@link SampleSize}. A <em>block</em> is a
 * word of RR sets. A <em>row</em> lists the blocks in which one node occurs, and an <em>entry</em> of it says in which
 * sets of the block. {@link PackedRows} holds the rows, and {@link PackedSeedCounts} counts the seeds in each set.
 *
 * <p>Every root gets the same number of sets, so all sets of a network stand for the same spread. A node without
 * in-arcs is never a root, and counts for exactly 1 as a seed. Unlike those of the parent package, these sets have no
 * sentinels and no values for nodes.
 */
@Internal
@NullMarked
package org.temporalinfluence.sampling.packed;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
