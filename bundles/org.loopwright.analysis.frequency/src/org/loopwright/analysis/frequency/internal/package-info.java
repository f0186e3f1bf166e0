/** The frequency analyses as the user sees them: their options, tables and plots. */
@NonNullByDefault
package org.loopwright.analysis.frequency.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
