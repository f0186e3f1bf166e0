/** The two formats of Loopwright's own, as contributions to the extension points. */
@NonNullByDefault
package org.loopwright.io.builtin;

import org.eclipse.jdt.annotation.NonNullByDefault;
