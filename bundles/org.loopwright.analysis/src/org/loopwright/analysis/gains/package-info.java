/** Rewrites the gains of a document as they were written. */
@NonNullByDefault
package org.loopwright.analysis.gains;

import org.eclipse.jdt.annotation.NonNullByDefault;
