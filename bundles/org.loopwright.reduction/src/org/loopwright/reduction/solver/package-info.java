/** Exact transfer functions of a signal-flow graph, without listing its loops. */
@NonNullByDefault
package org.loopwright.reduction.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
