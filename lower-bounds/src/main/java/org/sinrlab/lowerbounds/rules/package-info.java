/** Checks that an algorithm keeps the rules of the model, for a review and for the contract kit. */
@NullMarked
package org.sinrlab.lowerbounds.rules;

import org.jspecify.annotations.NullMarked;
