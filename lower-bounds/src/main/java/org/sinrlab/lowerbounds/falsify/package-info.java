/** A search for the network that breaks an algorithm, or slows it most; see {@link Falsifier}. */
@NullMarked
package org.sinrlab.lowerbounds.falsify;

import org.jspecify.annotations.NullMarked;
