/** The lower-bound families as plugins. Not part of the API. */
@NullMarked
package org.sinrlab.lowerbounds.builtin;

import org.jspecify.annotations.NullMarked;
