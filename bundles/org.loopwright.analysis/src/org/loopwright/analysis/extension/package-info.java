/** Reads extension points the same way inside OSGi and on a plain class path. */
@NonNullByDefault
package org.loopwright.analysis.extension;

import org.eclipse.jdt.annotation.NonNullByDefault;
