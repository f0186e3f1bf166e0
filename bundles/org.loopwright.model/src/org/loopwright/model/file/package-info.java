/** Reading and writing files: the {@code .loop} format, text in any usual encoding, and saves that cannot lose the old file. */
@NonNullByDefault
package org.loopwright.model.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
