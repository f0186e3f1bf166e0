/** The stability analysis: the verdict, poles and zeros, and the sections that show the working. */
@NonNullByDefault
package org.loopwright.analysis.stability;

import org.eclipse.jdt.annotation.NonNullByDefault;
