/**
 * The procedures and functions that Neo4j registers. {@link GraphProcedures} manages projections, and each solver has a
 * class like {@link SpreadProcedures}, whose six methods hand the call to
 * {@link org.temporalinfluence.neo4j.job.Modes}. Those classes look alike because Neo4j needs an annotated method for
 * each procedure. {@link CampaignProcedures} and {@link ForecastProcedures} hold the modes that only one solver has.
 *
 * <p>Names, arguments and columns are released and must not change. Neo4j passes null for any argument that Cypher
 * gives as null, so every argument is checked.
 */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.procedure;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
