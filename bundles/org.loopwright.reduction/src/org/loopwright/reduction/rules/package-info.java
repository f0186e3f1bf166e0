/** The rules of block algebra and of graph reduction as pure functions, and the reduction step by step. */
@NonNullByDefault
package org.loopwright.reduction.rules;

import org.eclipse.jdt.annotation.NonNullByDefault;
