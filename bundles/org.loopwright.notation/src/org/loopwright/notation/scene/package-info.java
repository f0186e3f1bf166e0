/** The look of a diagram: symbols, ports, wires and labels, computed from a snapshot. */
@NonNullByDefault
package org.loopwright.notation.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
