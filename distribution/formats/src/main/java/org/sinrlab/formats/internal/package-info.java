/** From bytes to text, and the vocabulary of columns. Not part of the API. */
@NullMarked
package org.sinrlab.formats.internal;

import org.jspecify.annotations.NullMarked;
