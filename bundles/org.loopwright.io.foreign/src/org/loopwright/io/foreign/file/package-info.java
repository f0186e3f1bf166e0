/** What the foreign formats share below the level of diagrams: sections, XML, archives and limits. */
@NonNullByDefault
package org.loopwright.io.foreign.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
