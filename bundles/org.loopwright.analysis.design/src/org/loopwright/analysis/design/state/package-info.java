/** Designs on a state-space model: pole placement, observers, LQR, Kalman and Lyapunov. */
@NonNullByDefault
package org.loopwright.analysis.design.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
