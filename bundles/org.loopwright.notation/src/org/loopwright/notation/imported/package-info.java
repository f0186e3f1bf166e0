/** Keeps a foreign layout while making room for typeset blocks. */
@NonNullByDefault
package org.loopwright.notation.imported;

import org.eclipse.jdt.annotation.NonNullByDefault;
