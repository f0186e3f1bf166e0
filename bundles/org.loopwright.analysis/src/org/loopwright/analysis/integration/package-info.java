/** The one integrator of linear equations with delays. Linear responses and nonlinear simulations both use it. */
@NonNullByDefault
package org.loopwright.analysis.integration;

import org.eclipse.jdt.annotation.NonNullByDefault;
