/** What the search and the review share. It is not part of the API. */
@NullMarked
package org.sinrlab.lowerbounds.internal;

import org.jspecify.annotations.NullMarked;
