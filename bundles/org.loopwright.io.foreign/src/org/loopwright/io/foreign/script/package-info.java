/** Reads MATLAB and Scilab expressions and plain assignments as exact expressions. It runs nothing. */
@NonNullByDefault
package org.loopwright.io.foreign.script;

import org.eclipse.jdt.annotation.NonNullByDefault;
