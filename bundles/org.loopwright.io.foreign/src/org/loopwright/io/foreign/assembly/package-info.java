/** Turns foreign sheets into a document: vectors become scalar wires, and tags become ports. */
@NonNullByDefault
package org.loopwright.io.foreign.assembly;

import org.eclipse.jdt.annotation.NonNullByDefault;
