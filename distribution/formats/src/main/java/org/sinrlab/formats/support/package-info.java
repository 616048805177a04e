/**
 * Helpers for numbers and output files that SinrLab's own modules share. They are not part of the
 * API, and may change in any release.
 */
@NullMarked
package org.sinrlab.formats.support;

import org.jspecify.annotations.NullMarked;
