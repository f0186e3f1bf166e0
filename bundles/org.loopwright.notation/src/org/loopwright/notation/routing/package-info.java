/** Finds orthogonal wires and curved branches that keep clear of symbols and of one another. */
@NonNullByDefault
package org.loopwright.notation.routing;

import org.eclipse.jdt.annotation.NonNullByDefault;
