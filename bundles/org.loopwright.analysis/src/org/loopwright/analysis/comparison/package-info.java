/** How a loop does before and after its controller is changed. */
@NonNullByDefault
package org.loopwright.analysis.comparison;

import org.eclipse.jdt.annotation.NonNullByDefault;
