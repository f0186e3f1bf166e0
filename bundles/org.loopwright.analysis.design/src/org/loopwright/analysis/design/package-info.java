/** The analysis that designs controllers. */
@NonNullByDefault
package org.loopwright.analysis.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
