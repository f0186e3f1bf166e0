/** Expressions as typed, and their exact values as rational functions. */
@NonNullByDefault
package org.loopwright.algebra;

import org.eclipse.jdt.annotation.NonNullByDefault;
