/** Puts controllers into diagrams. */
@NonNullByDefault
package org.loopwright.analysis.design.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
