/** Tells samplers, blocks in z and blocks in s apart by their texts, for all that must keep them in order. */
@NonNullByDefault
package org.loopwright.model.sampling;

import org.eclipse.jdt.annotation.NonNullByDefault;
