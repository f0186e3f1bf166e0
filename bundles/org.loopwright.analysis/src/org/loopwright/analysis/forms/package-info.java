/** A transfer function in the forms of the textbooks: factored, pole-zero, time-constant, partial fractions, standard. */
@NonNullByDefault
package org.loopwright.analysis.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
