/** The s- or z-plane, and how points and values in it are shown. */
@NonNullByDefault
package org.loopwright.analysis.stability.plane;

import org.eclipse.jdt.annotation.NonNullByDefault;
