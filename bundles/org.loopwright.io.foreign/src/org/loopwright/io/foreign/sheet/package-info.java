/** A foreign diagram between reading and conversion: blocks as the source program has them, with vector signals. */
@NonNullByDefault
package org.loopwright.io.foreign.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
