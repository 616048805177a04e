/**
 * Sweeps on Apache Spark. Spark fixes the versions of libraries that SinrLab uses too, so on the
 * driver and on each executor SinrLab lives in a class loader of its own, and only the JDK's types
 * cross over.
 */
@NullMarked
package org.sinrlab.spark;

import org.jspecify.annotations.NullMarked;
