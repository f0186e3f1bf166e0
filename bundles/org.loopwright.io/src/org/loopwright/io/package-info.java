/** Opens and saves files through the importers and exporters that plug-ins contribute. */
@NonNullByDefault
package org.loopwright.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
