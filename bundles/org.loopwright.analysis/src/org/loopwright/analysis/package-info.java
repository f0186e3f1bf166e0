/** The extension point for analyses, and the linear system that they study. */
@NonNullByDefault
package org.loopwright.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
