/**
 * Strongly selective families: build one with {@link Selectors}, check one with {@link Verifier}.
 */
@NullMarked
package org.sinrlab.selectors;

import org.jspecify.annotations.NullMarked;
