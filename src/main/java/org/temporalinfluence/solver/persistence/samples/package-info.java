/**
 * The spread of seed sets in every snapshot, estimated from packed RR sets. The searches see influence only through
 * this package.
 *
 * <p>Start at {@link SampledProblem}, which holds the RR sets of each layer and scores whole seed sets on them. For
 * sets that change one node at a time, a {@link SampleTable} regroups the RR sets by node, and each {@link SeedState}
 * is one set on such a table. {@link SnapshotBounds} rules out the snapshots that no seeds can make count.
 *
 * <p>A problem and a table do not change once built, so threads share them. A state belongs to one thread. RR sets are
 * counted in whole numbers, so a state's spreads do not depend on the way by which it came to its seeds.
 */
@Internal
@NullMarked
package org.temporalinfluence.solver.persistence.samples;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
