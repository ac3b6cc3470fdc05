/**
 * Influence maximization on temporal graphs, as a Java library and as a plugin for Neo4j.
 *
 * <p>Data flows from a {@code graph}, through a model from {@code diffusion} and RR sets from {@code sampling}, to a
 * result from {@code solver}. Only {@code neo4j} knows the database. The manual's pages "Architecture" and "Glossary"
 * are the map and the words.
 *
 * <p>Whatever is marked {@link Internal} may change. All other public types keep working in later releases.
 */
@NullMarked
package org.temporalinfluence;

import org.jspecify.annotations.NullMarked;
