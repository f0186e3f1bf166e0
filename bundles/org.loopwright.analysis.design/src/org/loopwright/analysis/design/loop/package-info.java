/** Controllers in series with a loop: gain, lead, lag, PID and the Smith predictor. */
@NonNullByDefault
package org.loopwright.analysis.design.loop;

import org.eclipse.jdt.annotation.NonNullByDefault;
