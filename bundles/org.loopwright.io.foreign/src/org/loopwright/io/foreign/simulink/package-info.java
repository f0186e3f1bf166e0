/** Reads Simulink models. A block type is one entry in {@code SimulinkTypes}. */
@NonNullByDefault
package org.loopwright.io.foreign.simulink;

import org.eclipse.jdt.annotation.NonNullByDefault;
