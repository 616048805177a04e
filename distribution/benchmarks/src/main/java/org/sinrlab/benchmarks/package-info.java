/** JMH benchmarks, and the program that prints their ratios. Not part of the API. */
@NullMarked
package org.sinrlab.benchmarks;

import org.jspecify.annotations.NullMarked;
