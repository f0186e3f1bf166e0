/** Turns LaTeX and plain text into glyph outlines, with no display. */
@NonNullByDefault
package org.loopwright.notation.typeset;

import org.eclipse.jdt.annotation.NonNullByDefault;
