/** The tabular criteria of Routh, Hurwitz and Jury, in exact arithmetic and with symbols. */
@NonNullByDefault
package org.loopwright.analysis.stability.criteria;

import org.eclipse.jdt.annotation.NonNullByDefault;
