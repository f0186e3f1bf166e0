/** Reads Xcos diagrams. A block type is one entry in {@code XcosTypes}. */
@NonNullByDefault
package org.loopwright.io.foreign.xcos;

import org.eclipse.jdt.annotation.NonNullByDefault;
