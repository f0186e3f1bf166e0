/** Responses as numbers: their values at any time, their limits, and the search for their metrics. */
@NonNullByDefault
package org.loopwright.analysis.response;

import org.eclipse.jdt.annotation.NonNullByDefault;
