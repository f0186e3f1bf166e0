/** The data of plots as comma-separated values. */
@NonNullByDefault
package org.loopwright.io.csv;

import org.eclipse.jdt.annotation.NonNullByDefault;
