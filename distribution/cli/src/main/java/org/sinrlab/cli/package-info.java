/** The command line. Its commands and output are the API; its classes are not. */
@NullMarked
package org.sinrlab.cli;

import org.jspecify.annotations.NullMarked;
