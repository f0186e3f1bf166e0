/** Frequency response and stability margins, exact with delays and in discrete time. */
@NonNullByDefault
package org.loopwright.analysis.frequency;

import org.eclipse.jdt.annotation.NonNullByDefault;
