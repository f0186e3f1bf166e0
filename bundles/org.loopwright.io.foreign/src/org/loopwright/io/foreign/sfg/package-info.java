/** Reads the graphs of signalflowgrapher. */
@NonNullByDefault
package org.loopwright.io.foreign.sfg;

import org.eclipse.jdt.annotation.NonNullByDefault;
