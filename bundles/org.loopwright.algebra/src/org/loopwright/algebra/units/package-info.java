/** Numbers with SI prefixes and units, as people type and read them. */
@NonNullByDefault
package org.loopwright.algebra.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
