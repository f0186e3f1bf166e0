/** What makes a function a system: its time base. */
@NonNullByDefault
package org.loopwright.algebra.system;

import org.eclipse.jdt.annotation.NonNullByDefault;
