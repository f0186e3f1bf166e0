/** The nonlinear elements: their piecewise linear laws and their describing functions. */
@NonNullByDefault
package org.loopwright.analysis.nonlinear.element;

import org.eclipse.jdt.annotation.NonNullByDefault;
