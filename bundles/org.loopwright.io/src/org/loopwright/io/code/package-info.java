/** Writes a controller as C99. */
@NonNullByDefault
package org.loopwright.io.code;

import org.eclipse.jdt.annotation.NonNullByDefault;
