/** The commands. They run on a plain class path and load only what the call needs, so that they start quickly. */
@NonNullByDefault
package org.loopwright.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
