/** Transfer functions as text, as typeset mathematics and as scripts for other programs. */
@NonNullByDefault
package org.loopwright.io.transfer;

import org.eclipse.jdt.annotation.NonNullByDefault;
