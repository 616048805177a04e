/**
 * Helpers for JSON and for messages that SinrLab's own modules share. They are not part of the API,
 * and may change in any release.
 */
@NullMarked
package org.sinrlab.engine.support;

import org.jspecify.annotations.NullMarked;
