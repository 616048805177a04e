/** Broadcasting where each station knows its neighbours (Section 3 of the paper). */
@NullMarked
package org.sinrlab.local;

import org.jspecify.annotations.NullMarked;
