/** The model's channels and families as plugins. Not part of the API. */
@NullMarked
package org.sinrlab.engine.builtin;

import org.jspecify.annotations.NullMarked;
