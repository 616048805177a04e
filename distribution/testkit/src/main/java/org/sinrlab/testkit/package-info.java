/** Tests for authors of algorithms: extend {@link AlgorithmContract}. */
@NullMarked
package org.sinrlab.testkit;

import org.jspecify.annotations.NullMarked;
