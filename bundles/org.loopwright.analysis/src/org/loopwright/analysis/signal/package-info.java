/** Input signals: what the user types as a function of t, and its Laplace and z-transforms. */
@NonNullByDefault
package org.loopwright.analysis.signal;

import org.eclipse.jdt.annotation.NonNullByDefault;
