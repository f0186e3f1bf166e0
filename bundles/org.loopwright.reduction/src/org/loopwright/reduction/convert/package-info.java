/** From block diagram to signal-flow graph and back. */
@NonNullByDefault
package org.loopwright.reduction.convert;

import org.eclipse.jdt.annotation.NonNullByDefault;
