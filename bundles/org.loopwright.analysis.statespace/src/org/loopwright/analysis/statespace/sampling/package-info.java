/** The analyses {@code discretize} and {@code pade}, which replace s by z and delays by rational functions. */
@NonNullByDefault
package org.loopwright.analysis.statespace.sampling;

import org.eclipse.jdt.annotation.NonNullByDefault;
