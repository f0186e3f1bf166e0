/** The analyses {@code response} and {@code error}. */
@NonNullByDefault
package org.loopwright.analysis.time;

import org.eclipse.jdt.annotation.NonNullByDefault;
