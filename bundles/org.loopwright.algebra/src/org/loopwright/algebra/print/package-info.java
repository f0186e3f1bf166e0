/** Prints expressions as text, script code, LaTeX and MathML. */
@NonNullByDefault
package org.loopwright.algebra.print;

import org.eclipse.jdt.annotation.NonNullByDefault;
