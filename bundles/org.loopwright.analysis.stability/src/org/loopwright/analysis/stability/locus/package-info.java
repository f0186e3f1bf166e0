/** The root locus: its landmarks, its branches and its plot. */
@NonNullByDefault
package org.loopwright.analysis.stability.locus;

import org.eclipse.jdt.annotation.NonNullByDefault;
