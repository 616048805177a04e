/**
 * The lower bounds of Section 6 of the paper: {@link Fan}, {@link Twins} and the {@link Adversary}.
 */
@NullMarked
package org.sinrlab.lowerbounds;

import org.jspecify.annotations.NullMarked;
