/** The steps that a user has taken on a document, and the working that is made of them. */
@NonNullByDefault
package org.loopwright.reduction.history;

import org.eclipse.jdt.annotation.NonNullByDefault;
