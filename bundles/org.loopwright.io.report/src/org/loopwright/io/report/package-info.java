/** The report on a diagram, as one HTML page or one LaTeX file. */
@NonNullByDefault
package org.loopwright.io.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
