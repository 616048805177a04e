/** Shared with SinrLab's own modules only. Not part of the API. */
@NullMarked
package org.sinrlab.formats.internal;

import org.jspecify.annotations.NullMarked;
