/**
 * Draws, stores and counts the RR sets of any diffusion model, one world at a time.
 *
 * <p>RR sets are drawn in {@link RrSetStream}: it picks the roots, shares the work among threads, and calls the model's
 * {@code RrSetSampler} for each set. Start there. It can count sets without storing them. An {@link RrSetCollection}
 * grows from a stream as far as time and memory allow, and keeps the sets in an {@link RrSetIndex}.
 * {@link RrSetCoverage} and {@link SwappableCoverage} read spreads and gains from a collection, and
 * {@link ConfidenceBounds} turns counts into bounds.
 *
 * <p>RR sets are drawn in two other places: {@link ResidualRrSets} draws single sets again as a campaign activates
 * nodes, and the subpackage {@code packed} draws 64 at once. That package may use this one, but not the reverse.
 *
 * <p>A set depends only on the key, its number and the bounds of its batch, and never on the thread that draws it. Only
 * a whole batch is unbiased, so an unfinished one is dropped. A <em>sentinel</em> is a seed that is fixed before the
 * drawing: a set that meets one ends there, counts as covered, and is not stored.
 */
@Internal
@NullMarked
package org.temporalinfluence.sampling;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
