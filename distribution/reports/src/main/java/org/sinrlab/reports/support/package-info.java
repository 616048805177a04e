/** Helpers for SinrLab's other modules. Not part of the API. */
@NullMarked
package org.sinrlab.reports.support;

import org.jspecify.annotations.NullMarked;
