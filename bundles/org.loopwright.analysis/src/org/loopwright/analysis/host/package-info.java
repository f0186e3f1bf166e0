/** How the window, the commands and the reports find an analysis and run it. */
@NonNullByDefault
package org.loopwright.analysis.host;

import org.eclipse.jdt.annotation.NonNullByDefault;
