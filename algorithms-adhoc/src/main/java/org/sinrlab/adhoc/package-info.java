/**
 * Broadcasting where stations know only themselves (Sections 4 and 5 of the paper), and baselines.
 */
@NullMarked
package org.sinrlab.adhoc;

import org.jspecify.annotations.NullMarked;
