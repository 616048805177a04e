/** Reading, generating and writing networks. Start at {@link Networks}. */
@NullMarked
package org.sinrlab.formats;

import org.jspecify.annotations.NullMarked;
