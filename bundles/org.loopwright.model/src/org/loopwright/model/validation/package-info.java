/** What is missing or wrong in a document, with the elements concerned. */
@NonNullByDefault
package org.loopwright.model.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
