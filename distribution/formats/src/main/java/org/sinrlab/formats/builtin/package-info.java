/** The file formats that ship with SinrLab. Not part of the API. */
@NullMarked
package org.sinrlab.formats.builtin;

import org.jspecify.annotations.NullMarked;
