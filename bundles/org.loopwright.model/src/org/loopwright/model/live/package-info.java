/** The bridge between immutable snapshots and the EMF objects that editors observe. */
@NonNullByDefault
package org.loopwright.model.live;

import org.eclipse.jdt.annotation.NonNullByDefault;
