/** What an analysis returns: data that the window, the command line and reports each present in their own way. */
@NonNullByDefault
package org.loopwright.analysis.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
