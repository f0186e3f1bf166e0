/** Integrates a linear system that nonlinear elements close, from one switching instant to the next. */
@NonNullByDefault
package org.loopwright.analysis.nonlinear.motion;

import org.eclipse.jdt.annotation.NonNullByDefault;
