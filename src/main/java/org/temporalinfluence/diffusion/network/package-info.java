/**
 * Static graphs with a probability or weight on each arc, and the drawing of their live arcs under IC and LT.
 *
 * <p>Start at {@link Network}, which {@link SnapshotNetworks} builds from a temporal graph, and then read
 * {@link TriggeringModel}. These words are used throughout:
 *
 * <ul>
 *   <li>A <em>world</em> is one random choice of live arcs. Seeds activate exactly the nodes that live paths lead to.
 *   <li>A <em>word</em> is 64 worlds in the bits of a long. See {@link LiveEdgeWorlds}.
 *   <li>A <em>key</em> is a long from which all draws of a world or word are derived. No world is ever stored.
 *   <li>A <em>slot</em> is an arc's place in an {@link Adjacency}. Among the incoming arcs, it equals the arc's number.
 *   <li>A <em>layer</em> is a snapshot that has arcs.
 * </ul>
 *
 * <p>Live arcs are drawn in three ways: an arc for a whole word, which {@link BitParallelSearch} uses; all of a node's
 * arcs in one world, by a {@link LiveArcTable} or {@link LiveOutArcs}; and one in-arc after another, by
 * {@link LiveInArcs}. All three have the same distribution, but do not give the same worlds for the same key. A
 * {@link LiveArcBatch} reads the table for many nodes at once, and {@link WordSearch} picks the quickest of the
 * searches.
 *
 * <p>Networks and their tables are immutable, and shared between threads and jobs. A search holds scratch arrays, so
 * each thread needs its own.
 */
@Internal
@NullMarked
package org.temporalinfluence.diffusion.network;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
