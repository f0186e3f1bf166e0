/** The sections that a report can have, and the user's choice of them. */
@NonNullByDefault
package org.loopwright.io.sections;

import org.eclipse.jdt.annotation.NonNullByDefault;
