/** The analyses of diagrams with nonlinear elements: limit cycles, simulation and the phase plane. */
@NonNullByDefault
package org.loopwright.analysis.nonlinear;

import org.eclipse.jdt.annotation.NonNullByDefault;
