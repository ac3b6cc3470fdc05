/**
 * The input of every solver: an immutable sequence of snapshots over one set of nodes. Start at {@link TemporalGraph},
 * which {@link TemporalGraphBuilder} makes.
 *
 * <p>A contact is one event from a source to a target. An arc stands for all contacts of one ordered pair in one
 * snapshot. A node is active in a snapshot if it has an arc there. Nodes, snapshots, arcs and contacts are numbered
 * from 0 and lie in flat arrays, grouped by {@link Offsets}. There are no self-loops.
 *
 * <p>{@link Pairs} follows each ordered pair through time, {@link Phases} keeps when in its snapshot an arc's contacts
 * fell, and {@link Recutting} moves the contacts into other snapshots.
 */
@NullMarked
package org.temporalinfluence.graph;

import org.jspecify.annotations.NullMarked;
