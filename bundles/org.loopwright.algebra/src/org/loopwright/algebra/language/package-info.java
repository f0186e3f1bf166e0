/** Joins the parser, the printers and the models into the language that expressions are written in. */
@NonNullByDefault
package org.loopwright.algebra.language;

import org.eclipse.jdt.annotation.NonNullByDefault;
