/**
 * The fast ways to the verdicts of {@link org.sinrlab.model.internal.ExactSinr}. None changes a
 * verdict. The one door is {@link Medium}, which answers in {@link PackedReceptions}.
 */
@NullMarked
package org.sinrlab.model.internal.fast;

import org.jspecify.annotations.NullMarked;
