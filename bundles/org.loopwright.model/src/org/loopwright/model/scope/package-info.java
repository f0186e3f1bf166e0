/** What the names in a document mean, and the gains of its blocks and branches. */
@NonNullByDefault
package org.loopwright.model.scope;

import org.eclipse.jdt.annotation.NonNullByDefault;
