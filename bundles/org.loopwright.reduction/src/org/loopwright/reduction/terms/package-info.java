/** The one order in which the terms of a polynomial are shown. */
@NonNullByDefault
package org.loopwright.reduction.terms;

import org.eclipse.jdt.annotation.NonNullByDefault;
