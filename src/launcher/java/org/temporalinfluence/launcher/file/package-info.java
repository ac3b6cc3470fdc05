/**
 * From rows of cells to contacts, adoptions, costs and values. Start at {@link ContactFile}: the {@link Preamble} finds the
 * header, the {@link LayoutFinder} the columns, and {@link CheckedContacts} goes through every row. Whatever is worked out is
 * told to the user, and a true doubt is an error that gives the flag which settles it.
 */
@Internal
@NullMarked
package org.temporalinfluence.launcher.file;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
