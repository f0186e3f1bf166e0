/** How the analyses of Loopwright write numbers and roots, so that all of them do it alike. */
@NonNullByDefault
package org.loopwright.analysis.wording;

import org.eclipse.jdt.annotation.NonNullByDefault;
