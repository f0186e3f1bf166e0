/** Lays a document out on pages of PDF: lines, tables and page breaks. */
@NonNullByDefault
package org.loopwright.io.report.pdf;

import org.eclipse.jdt.annotation.NonNullByDefault;
