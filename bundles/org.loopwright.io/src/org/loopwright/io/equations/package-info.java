/** Signal equations, the text notation of .eqs files. */
@NonNullByDefault
package org.loopwright.io.equations;

import org.eclipse.jdt.annotation.NonNullByDefault;
