/** Draws the plots of analyses, and maps their pixels to values. */
@NonNullByDefault
package org.loopwright.notation.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
