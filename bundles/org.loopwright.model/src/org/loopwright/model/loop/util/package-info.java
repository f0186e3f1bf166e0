/** The metamodel's validator. It is written by hand, under the name by which the generated package registers it. */
@NonNullByDefault
package org.loopwright.model.loop.util;

import org.eclipse.jdt.annotation.NonNullByDefault;
