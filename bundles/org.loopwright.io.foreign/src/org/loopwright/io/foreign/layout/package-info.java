/** Keeps a foreign layout while making room for typeset blocks. */
@NonNullByDefault
package org.loopwright.io.foreign.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
