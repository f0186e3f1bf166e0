/** Reads expressions as people type and paste them. */
@NonNullByDefault
package org.loopwright.algebra.parse;

import org.eclipse.jdt.annotation.NonNullByDefault;
