/** The loops and forward paths of a flat graph. */
@NonNullByDefault
package org.loopwright.reduction.walks;

import org.eclipse.jdt.annotation.NonNullByDefault;
