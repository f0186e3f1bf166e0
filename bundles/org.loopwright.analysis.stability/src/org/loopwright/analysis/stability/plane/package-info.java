/** The s- or z-time, and how points and values in it are shown. */
@NonNullByDefault
package org.loopwright.analysis.stability.plane;

import org.eclipse.jdt.annotation.NonNullByDefault;
