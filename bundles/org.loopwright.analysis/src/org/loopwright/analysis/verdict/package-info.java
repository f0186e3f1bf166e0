/** The verdict on a diagram and the margins that go with it, for the analyses and for the window's status strip. */
@NonNullByDefault
package org.loopwright.analysis.verdict;

import org.eclipse.jdt.annotation.NonNullByDefault;
