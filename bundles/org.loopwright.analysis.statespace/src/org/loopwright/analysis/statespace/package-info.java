/** The analysis {@code state-space}: realisations, their structure and their free response. */
@NonNullByDefault
package org.loopwright.analysis.statespace;

import org.eclipse.jdt.annotation.NonNullByDefault;
