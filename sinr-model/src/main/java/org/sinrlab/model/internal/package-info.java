/** Exact predicates and spatial searches behind the model. Not part of the API. */
@NullMarked
package org.sinrlab.model.internal;

import org.jspecify.annotations.NullMarked;
