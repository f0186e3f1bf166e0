/** Vector drawings as immutable values, which the screen and every exporter paint alike. */
@NonNullByDefault
package org.loopwright.notation.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
