/** The steps of a reduction as text and as JSON. */
@NonNullByDefault
package org.loopwright.io.working;

import org.eclipse.jdt.annotation.NonNullByDefault;
