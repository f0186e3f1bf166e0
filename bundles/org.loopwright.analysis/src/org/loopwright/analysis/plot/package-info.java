/** Plots as data, with no colours, fonts or pixels: one renderer draws them for the window and for files. */
@NonNullByDefault
package org.loopwright.analysis.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
