/** A document as one flat signal-flow graph, which remembers the elements and wires that it came from. */
@NonNullByDefault
package org.loopwright.reduction.graph;

import org.eclipse.jdt.annotation.NonNullByDefault;
