/** The compiled system, with the services that analyses share. */
@NonNullByDefault
package org.loopwright.analysis.system;

import org.eclipse.jdt.annotation.NonNullByDefault;
