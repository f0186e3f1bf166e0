/** The document model that every format of a report implements, with HTML and LaTeX. */
@NonNullByDefault
package org.loopwright.io.report.pages;

import org.eclipse.jdt.annotation.NonNullByDefault;
