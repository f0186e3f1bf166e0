/** Plugs Loopwright's own file format into the extension points. */
@NonNullByDefault
package org.loopwright.io.loop;

import org.eclipse.jdt.annotation.NonNullByDefault;
