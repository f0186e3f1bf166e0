/** Pulse transfer functions with their working: starred transforms, and Mason's formula on the sampled graph. */
@NonNullByDefault
package org.loopwright.analysis.starred;

import org.eclipse.jdt.annotation.NonNullByDefault;
