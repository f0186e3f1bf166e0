/** Writes diagrams and plots as SVG, PNG, PDF, TikZ and DOT. */
@NonNullByDefault
package org.loopwright.io.figures;

import org.eclipse.jdt.annotation.NonNullByDefault;
