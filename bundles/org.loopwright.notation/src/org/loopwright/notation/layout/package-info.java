/** Places the elements of a diagram as a textbook would. */
@NonNullByDefault
package org.loopwright.notation.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
