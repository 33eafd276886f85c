/** The formats of graph tools, in which edges refer to nodes by id: GraphML, GEXF, GML, Pajek, CX and Matrix Market. */
@NullMarked
package org.nettailor.formats.internal.graph;

import org.jspecify.annotations.NullMarked;
