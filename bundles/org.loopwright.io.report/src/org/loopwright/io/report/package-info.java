/** What a report on a diagram says, in any format. */
@NonNullByDefault
package org.loopwright.io.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
