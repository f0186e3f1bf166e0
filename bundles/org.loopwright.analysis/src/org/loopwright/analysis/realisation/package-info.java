/** State-space models of blocks and of whole diagrams. */
@NonNullByDefault
package org.loopwright.analysis.realisation;

import org.eclipse.jdt.annotation.NonNullByDefault;
