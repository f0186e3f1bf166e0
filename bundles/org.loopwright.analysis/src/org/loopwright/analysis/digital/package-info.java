/** A block in z as a processor runs it: its difference equation, and a structure that keeps its accuracy. */
@NonNullByDefault
package org.loopwright.analysis.digital;

import org.eclipse.jdt.annotation.NonNullByDefault;
