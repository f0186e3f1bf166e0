/** Mason's gain formula with all its working. */
@NonNullByDefault
package org.loopwright.reduction.mason;

import org.eclipse.jdt.annotation.NonNullByDefault;
