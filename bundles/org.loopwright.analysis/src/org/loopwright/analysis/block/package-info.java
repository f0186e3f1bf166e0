/** A snapshot compiled into types: its graph, and what each of its blocks is. No text is read after this. */
@NonNullByDefault
package org.loopwright.analysis.block;

import org.eclipse.jdt.annotation.NonNullByDefault;
