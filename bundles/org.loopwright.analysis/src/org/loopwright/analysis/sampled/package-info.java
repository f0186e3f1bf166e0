/** Diagrams in which samplers and holds join blocks in s to blocks in z. */
@NonNullByDefault
package org.loopwright.analysis.sampled;

import org.eclipse.jdt.annotation.NonNullByDefault;
